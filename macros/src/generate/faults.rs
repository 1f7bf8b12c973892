//! `faults!`: from one entry, a fault's type, its run-time error and the traits that carry its message.

use super::Mistake;
use super::cursor::Cursor;
use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::{format_ident, quote};
use rshape_translate::signature::Signature;

struct Fault {
    name: Ident,
    values: Vec<Value>,
    entry: String,
    message: String,
    label: String,
}

struct Value {
    name: Ident,
    kind: Kind,
}

#[derive(PartialEq)]
enum Kind {
    Number,
    Mode,
    /// A name, with the words that stand for it where rustc cannot show it.
    Text(String),
    /// What only the command reads.
    Hidden,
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
        /// rustc would spend time on these names in each module that imports the faults.
        mod messages {
            use super::*;
            #(#messages)*
        }
        /// The faults of this file, with their words.
        pub(super) const ENTRIES: &[crate::faults::Entry] = &[#(#entries),*];
    })
}

fn parse(cursor: &mut Cursor) -> Result<Fault, Mistake> {
    let name = cursor.name()?;
    let values = cursor.group(Delimiter::Parenthesis).ok_or_else(|| cursor.expected("values"))?;
    let values = values.list(|cursor| {
        let mark = ["mode", "text", "hidden"].into_iter().find(|word| cursor.eat(word));
        let name = cursor.name()?;
        let kind = match mark {
            None => Kind::Number,
            Some("mode") => Kind::Mode,
            Some("text") => Kind::Text(cursor.string()?),
            Some(_) => Kind::Hidden,
        };
        Ok(Value { name, kind })
    })?;
    let mut string_after = |text: &str| cursor.expect(text).and_then(|()| cursor.string());
    let fault =
        Fault { name, values, entry: string_after("in")?, message: string_after(":")?, label: string_after(",")? };
    cursor.expect(";")?;
    Ok(fault)
}

fn declare(Fault { name, values, entry, message, label }: &Fault) -> TokenStream {
    let parameters: Vec<Ident> = (0..values.len()).map(|index| format_ident!("V{index}")).collect();
    let arguments = values.iter().filter_map(|Value { name, kind }| match kind {
        Kind::Mode | Kind::Text(_) => Some(quote!(#name: &str)),
        Kind::Number => Some(quote!(#name: usize)),
        Kind::Hidden => None,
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

/// The modes as R's `typeof` names them; `faults::mode` has a type for each.
const MODES: [&str; 10] =
    ["NULL", "logical", "integer", "double", "character", "closure", "list", "factor", "unknown", "unmodelled"];

/// One way to print a value: the spelled type that it fits, the consts which that binds, and the text.
#[derive(Clone)]
struct Form {
    pattern: TokenStream,
    parameters: Vec<Ident>,
    /// The type parameter that it is, if it fits any type.
    generic: Option<Ident>,
    text: String,
}

/// A message is a fixed string, so a number needs one form for each count of digit groups. A mode has one form for
/// each name, since rustc would print a type with its path whenever the user's crate has something of the same name.
fn forms(Value { name, kind }: &Value) -> Vec<Form> {
    if let Kind::Text(_) | Kind::Hidden = kind {
        let generic = format_ident!("{}", name.to_string().to_uppercase());
        let text = if let Kind::Text(words) = kind { words.clone() } else { String::new() };
        return vec![Form { pattern: quote!(#generic), parameters: Vec::new(), generic: Some(generic), text }];
    }
    if *kind == Kind::Mode {
        let form = |text: &str| {
            let mode = format_ident!("{text}");
            Form {
                pattern: quote!(crate::faults::mode::#mode),
                parameters: Vec::new(),
                generic: None,
                text: text.to_owned(),
            }
        };
        return MODES.map(form).into();
    }
    let digits: Vec<Ident> = (0..7).map(|place| format_ident!("{}{place}", name.to_string().to_uppercase())).collect();
    let (first, second, third) = (&digits[0], &digits[1..4], &digits[4..]);
    let head = quote!(crate::faults::N<#first>);
    let (second, third) = (quote!(crate::faults::D<#(#second),*>), quote!(crate::faults::D<#(#third),*>));
    let patterns = [
        head.clone(),
        quote!(crate::faults::Thousands<#head, #second>),
        quote!(crate::faults::Millions<#head, #second, #third>),
    ];
    let form = |(groups, pattern): (usize, TokenStream)| {
        let parameters = digits[..=3 * groups].to_vec();
        Form {
            pattern,
            text: parameters.iter().map(|digit| format!("{{{digit}}}")).collect(),
            parameters,
            generic: None,
        }
    };
    patterns.into_iter().enumerate().map(form).collect()
}

/// The sizes of a counterexample, as the parameters of a trait.
struct Sizes {
    names: Vec<Ident>,
    values: Vec<Ident>,
    /// The argument of `Check` that binds them.
    pattern: TokenStream,
    /// The end of the message.
    text: String,
}

fn sizes(count: usize) -> Sizes {
    let names: Vec<Ident> = (0..count).map(|index| format_ident!("Name{index}")).collect();
    let values: Vec<Ident> = (0..count).map(|index| format_ident!("SIZE_{index}")).collect();
    let pairs = || names.iter().zip(&values);
    let pattern = pairs().rfold(quote!(()), |rest, (name, value)| quote!((#name, crate::faults::N<#value>, #rest)));
    let text = pairs().map(|(name, value)| format!("{{{name}}} = {{{value}}}")).collect::<Vec<_>>().join(", ");
    Sizes { text: if count == 0 { text } else { format!(", with {text}") }, names, values, pattern }
}

/// For each combination of forms, a trait that nothing implements and the impl of `Shl` that asks for it.
fn messages(fault: &Fault) -> TokenStream {
    let combinations = fault.values.iter().fold(vec![Vec::new()], |so_far: Vec<Vec<Form>>, value| {
        let forms = forms(value);
        so_far
            .iter()
            .flat_map(|chosen| forms.iter().map(|form| [chosen, std::slice::from_ref(form)].concat()))
            .collect()
    });
    let (name, note) = (&fault.name, format!("see `{}` in rshape's error index", fault.entry));
    let variants = combinations.iter().enumerate().map(|(index, chosen)| {
        let fill = |text: &str| {
            let filled = fault.values.iter().zip(chosen);
            filled.fold(text.to_owned(), |text, (value, form)| text.replace(&format!("{{{}}}", value.name), &form.text))
        };
        let (message, label) = (fill(&fault.message), fill(&fault.label));
        let consts: Vec<&Ident> = chosen.iter().flat_map(|form| &form.parameters).collect();
        let patterns: Vec<&TokenStream> = chosen.iter().map(|form| &form.pattern).collect();
        let generics: Vec<&Ident> = chosen.iter().flat_map(|form| &form.generic).collect();
        // A counterexample has small numbers, and a wrong mode is wrong at any size.
        let has_sizes = index == 0 && fault.values.iter().all(|value| value.kind != Kind::Mode);
        let with_sizes = |count: usize| {
            let rule = match (index, count) {
                (0, 0) => format_ident!("No{name}"),
                (_, 0) => format_ident!("No{name}{index}"),
                _ => format_ident!("No{name}With{count}"),
            };
            let Sizes { names, values, pattern, text } = sizes(count);
            let message = format!("{message}{text}");
            let (any, pattern) = if has_sizes { (None, pattern) } else { (Some(quote!(Sizes,)), quote!(Sizes)) };
            // A bound with no parameter in it would be refused here and now, so the impl names a lifetime.
            let lifetime = (consts.is_empty() && count == 0).then(|| quote!(for<'any>));
            let parameters = quote!(#(#names,)* #(const #consts: usize,)* #(const #values: usize,)*);
            quote! {
                #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
                pub trait #rule<#parameters> {}
                impl<Line, #any #(#generics,)* #parameters> ::core::ops::Shl<#name<#(#patterns),*>> for crate::faults::Check<#pattern, Line>
                where
                    #lifetime (): #rule<#(#names,)* #(#consts,)* #(#values,)*>,
                {
                    type Output = ();
                    fn shl(self, _: #name<#(#patterns),*>) {}
                }
            }
        };
        (0..=if has_sizes { Signature::MOST_SIZES } else { 0 }).map(with_sizes).collect::<TokenStream>()
    });
    quote!(#(#variants)*)
}

/// `digit_groups!`: the consts from 0 to 2,999 as one type, in tuples by thousands, hundreds, tens and ones.
pub fn digit_groups() -> TokenStream {
    fn tuple(first: usize, step: usize, count: usize) -> TokenStream {
        let starts = (0..count).map(|digit| first + digit * step);
        let items = starts.map(|start| if step == 1 { quote!(N<#start>) } else { tuple(start, step / 10, 10) });
        quote!((#(#items,)*))
    }
    let thousands = (0..3).map(|thousand| tuple(thousand * 1000, 100, 10));
    quote!((#(#thousands,)* (), (), (), (), (), (), ()))
}
