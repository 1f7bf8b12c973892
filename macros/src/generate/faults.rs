//! `faults!`: from one entry, a fault's type, its run-time error and the traits that carry its message.

use super::Mistake;
use super::cursor::Cursor;
use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::{format_ident, quote};

struct Fault {
    name: Ident,
    values: Vec<Value>,
    entry: String,
    message: String,
    label: String,
}

struct Value {
    name: Ident,
    is_mode: bool,
}

/// Expands the catalogue.
pub fn expand(input: TokenStream) -> Result<TokenStream, Mistake> {
    let mut cursor = Cursor::new(input);
    let mut faults = Vec::new();
    while cursor.peek().is_some() {
        faults.push(parse(&mut cursor)?);
    }
    let items = faults.iter().map(declare);
    let messages = faults.iter().map(messages);
    let entries = faults.iter().map(|Fault { name, values, entry, message, label }| {
        let (name, values) = (name.to_string(), values.iter().map(|value| value.name.to_string()));
        quote!(crate::faults::Entry { name: #name, values: &[#(#values),*], entry: #entry, message: #message, label: #label })
    });
    Ok(quote! {
        #(#items)*
        #(#messages)*
        /// Every fault, with its words.
        pub const CATALOGUE: &[crate::faults::Entry] = &[#(#entries),*];
    })
}

fn parse(cursor: &mut Cursor) -> Result<Fault, Mistake> {
    let name = cursor.name()?;
    let values = cursor.group(Delimiter::Parenthesis).ok_or_else(|| cursor.expected("values"))?;
    let values = values.list(|cursor| Ok(Value { is_mode: cursor.eat("mode"), name: cursor.name()? }))?;
    let mut string_after = |text: &str| cursor.expect(text).and_then(|()| cursor.string());
    let fault =
        Fault { name, values, entry: string_after("in")?, message: string_after(":")?, label: string_after(",")? };
    cursor.expect(";")?;
    Ok(fault)
}

fn declare(Fault { name, values, entry, message, label }: &Fault) -> TokenStream {
    let parameters: Vec<Ident> = (0..values.len()).map(|index| format_ident!("V{index}")).collect();
    let arguments = values.iter().map(|Value { name, is_mode }| match is_mode {
        true => quote!(#name: &str),
        false => quote!(#name: usize),
    });
    quote! {
        #[doc = #message]
        pub struct #name<#(#parameters = ()),*>(::core::marker::PhantomData<(#(#parameters,)*)>);

        crate::faults::faulty!([#(#parameters),*] #name<#(#parameters),*>);

        impl<#(#parameters: crate::faults::Spell),*> crate::faults::Spell for #name<#(#parameters),*> {
            type Spelled = #name<#(#parameters::Spelled),*>;
        }

        impl #name {
            /// The same fault, found at run time.
            #[cold]
            pub fn error(#(#arguments),*) -> crate::faults::Error {
                crate::faults::Error::listed(#entry, format!(#message), format!(#label))
            }
        }
    }
}

/// One way to print a value: the parameters that it needs, and the spelled type that binds them.
#[derive(Clone)]
struct Form {
    parameters: Vec<Ident>,
    is_const: bool,
    pattern: TokenStream,
}

/// A message is a fixed string, so a number needs one form for each count of digit groups.
fn forms(Value { name, is_mode }: &Value) -> Vec<Form> {
    let name = name.to_string().to_uppercase();
    let first = format_ident!("{name}_");
    if *is_mode {
        return vec![Form { parameters: vec![first.clone()], is_const: false, pattern: quote!(#first) }];
    }
    let digits: Vec<Ident> = (1..=6).map(|place| format_ident!("{name}{place}")).collect();
    let (second, third) = digits.split_at(3);
    let (head, second, third) = (
        quote!(crate::faults::N<#first>),
        quote!(crate::faults::D<#(#second),*>),
        quote!(crate::faults::D<#(#third),*>),
    );
    let patterns = [
        head.clone(),
        quote!(crate::faults::Thousands<#head, #second>),
        quote!(crate::faults::Millions<#head, #second, #third>),
    ];
    let form = |(groups, pattern): (usize, TokenStream)| {
        let parameters = [&first].into_iter().chain(&digits[..3 * groups]).cloned().collect();
        Form { parameters, is_const: true, pattern }
    };
    patterns.into_iter().enumerate().map(form).collect()
}

/// For each combination of forms, a trait that nothing implements and the impl of `Proved` that asks for it.
fn messages(fault: &Fault) -> TokenStream {
    let combinations = fault.values.iter().fold(vec![Vec::new()], |so_far: Vec<Vec<Form>>, value| {
        let extend = |chosen: &Vec<Form>| {
            forms(value).into_iter().map(|form| [&chosen[..], &[form]].concat()).collect::<Vec<_>>()
        };
        so_far.iter().flat_map(extend).collect()
    });
    let (name, note) = (&fault.name, format!("see `{}` in rshape's error index", fault.entry));
    let variants = combinations.iter().enumerate().map(|(index, chosen)| {
        let fill = |text: &str| {
            fault.values.iter().zip(chosen).fold(text.to_owned(), |text, (value, form)| {
                let holes: Vec<String> = form.parameters.iter().map(|parameter| format!("{{{parameter}}}")).collect();
                text.replace(&format!("{{{}}}", value.name), &holes.concat())
            })
        };
        let (message, label) = (fill(&fault.message), fill(&fault.label));
        let rule = if index == 0 { format_ident!("No{name}") } else { format_ident!("No{name}{index}") };
        let names = chosen.iter().flat_map(|form| &form.parameters);
        let declared: Vec<TokenStream> = chosen
            .iter()
            .flat_map(|form| form.parameters.iter().map(|p| if form.is_const { quote!(const #p: usize) } else { quote!(#p) }))
            .collect();
        let patterns = chosen.iter().map(|form| &form.pattern);
        // A bound with no parameter in it would be refused here and now, so the impl names a lifetime.
        let lifetime = chosen.is_empty().then(|| quote!(for<'any>));
        quote! {
            #[doc(hidden)]
            #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
            pub trait #rule<#(#declared),*> {}
            impl<#(#declared),*> crate::faults::Proved for #name<#(#patterns),*> where #lifetime (): #rule<#(#names),*> {}
        }
    });
    quote!(#(#variants)*)
}

/// `digit_groups!`: the table from numerals to consts, up to the first group of the largest length.
pub fn digit_groups() -> TokenStream {
    let rows = (0..=2147_usize).map(|value| {
        let (numeral, [a, b, c]) =
            (super::type_fn::bits(value as u64), [value / 100 % 10, value / 10 % 10, value % 10]);
        quote!(impl Group for #numeral { type Leading = N<#value>; type Padded = D<#a, #b, #c>; })
    });
    quote!(#(#rows)*)
}
