//! `faults!`: from one entry, a fault's type and the traits that carry its message.

use super::Mistake;
use super::cursor::Cursor;
use proc_macro2::{Delimiter, Ident, TokenStream};
use quote::{format_ident, quote};
use rshape_translate::signature::Signature;
use rshape_translate::{MOST_QUOTED_PARTS, base};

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
    /// The name of one of the functions that have methods.
    Function {
        is_operator: bool,
    },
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
        let mark = ["mode", "text", "function", "operator", "hidden"].into_iter().find(|word| cursor.eat(word));
        let name = cursor.name()?;
        let kind = match mark {
            None => Kind::Number,
            Some("mode") => Kind::Mode,
            Some("text") => Kind::Text(cursor.string()?),
            Some(mark @ ("function" | "operator")) => Kind::Function { is_operator: mark == "operator" },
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

fn declare(Fault { name, values, message, .. }: &Fault) -> TokenStream {
    let parameters: Vec<Ident> = (0..values.len()).map(|index| format_ident!("V{index}")).collect();
    let (bounds, worded): (Vec<_>, Vec<_>) = (values.iter().zip(&parameters))
        .map(|(value, parameter)| match value.kind {
            Kind::Text(_) => (quote!(crate::faults::Quote<Glossary>), quote!(#parameter::Quoted)),
            Kind::Function { .. } => (quote!(crate::faults::Numbered), quote!(#parameter::Number)),
            Kind::Hidden => (quote!(), quote!(())),
            Kind::Number | Kind::Mode => (quote!(), quote!(#parameter)),
        })
        .unzip();
    quote! {
        #[doc = #message]
        pub struct #name<#(#parameters = ()),*>(::core::marker::PhantomData<(#(#parameters,)*)>);

        crate::faults::faulty!([#(#parameters),*] #name<#(#parameters),*>);

        impl<#(#parameters: crate::faults::Spell),*> crate::faults::Spell for #name<#(#parameters),*> {
            type Spelled = #name<#(#parameters::Spelled),*>;
        }

        impl<Glossary, #(#parameters: #bounds),*> crate::faults::Word<Glossary> for #name<#(#parameters),*> {
            type Worded = #name<#(#worded),*>;
        }
    }
}

/// The modes as R's `typeof` names them; `faults::mode` has a type for each.
const MODES: [&str; 10] =
    ["NULL", "logical", "integer", "double", "character", "closure", "list", "factor", "unknown", "unmodelled"];

/// The base functions whose methods may name them in a fault.
fn with_methods() -> impl Iterator<Item = &'static str> {
    let names_itself = |function: &&base::Function| function.method_rule.is_some_and(|rule| rule.contains("Method("));
    base::with_internal().iter().filter(names_itself).map(|function| function.name)
}

/// `function_numbers!`: gives the name of each of those functions its place among them.
pub fn function_numbers() -> TokenStream {
    let each = with_methods().enumerate().map(|(number, name)| {
        let text = super::base::text_type(name, &quote!(crate::typelevel::prelude));
        quote!(impl crate::faults::Numbered for #text { type Number = crate::faults::N<#number>; })
    });
    each.collect()
}

/// One way to print a value.
#[derive(Clone, Default)]
struct Form {
    /// The spelled type that it fits.
    pattern: TokenStream,
    /// The consts and the types that the pattern binds.
    consts: Vec<Ident>,
    types: Vec<Ident>,
    text: String,
    /// Whether a counterexample may have it. Those have small numbers, and a wrong mode is wrong at any size.
    has_sizes: bool,
}

/// The ways to print a value. A message is a fixed string, so each way needs a message of its own.
fn forms(Value { name, kind }: &Value) -> Vec<Form> {
    let parameters: Vec<Ident> = (0..7).map(|at| format_ident!("{}{at}", name.to_string().to_uppercase())).collect();
    let holes = |parameters: &[Ident]| parameters.iter().map(|name| format!("{{{name}}}")).collect::<Vec<_>>();
    match kind {
        Kind::Hidden => vec![Form { pattern: quote!(()), has_sizes: true, ..Form::default() }],
        Kind::Text(words) => {
            let unquoted = Form { pattern: quote!(crate::faults::Unquoted), text: words.clone(), ..Form::default() };
            let quoted = (1..=MOST_QUOTED_PARTS).map(|count| {
                let types = parameters[..count].to_vec();
                let (pattern, text) = (quote!(crate::faults::Quoted<(#(#types,)*)>), holes(&types).join("."));
                Form { pattern, types, text, ..Form::default() }
            });
            [unquoted].into_iter().chain(quoted).map(|form| Form { has_sizes: form.types.len() < 2, ..form }).collect()
        }
        Kind::Function { is_operator } => {
            let can_occur =
                |(_, name): &(usize, &str)| !is_operator || *name == "xor" || !name.starts_with(char::is_alphabetic);
            let form = |(number, name): (usize, &str)| Form {
                pattern: quote!(crate::faults::N<#number>),
                text: name.to_owned(),
                ..Form::default()
            };
            with_methods().enumerate().filter(can_occur).map(form).collect()
        }
        // rustc would print a type with its path whenever the user's crate has something of the same name.
        Kind::Mode => Vec::from(MODES.map(|text| {
            let mode = format_ident!("{text}");
            Form { pattern: quote!(crate::faults::mode::#mode), text: text.to_owned(), ..Form::default() }
        })),
        // One form for each count of digit groups.
        Kind::Number => {
            let (first, second, third) = (&parameters[0], &parameters[1..4], &parameters[4..]);
            let head = quote!(crate::faults::N<#first>);
            let (second, third) = (quote!(crate::faults::D<#(#second),*>), quote!(crate::faults::D<#(#third),*>));
            let patterns = [
                head.clone(),
                quote!(crate::faults::Thousands<#head, #second>),
                quote!(crate::faults::Millions<#head, #second, #third>),
            ];
            let form = |(groups, pattern): (usize, TokenStream)| {
                let consts = parameters[..=3 * groups].to_vec();
                Form { pattern, text: holes(&consts).concat(), consts, types: Vec::new(), has_sizes: groups == 0 }
            };
            patterns.into_iter().enumerate().map(form).collect()
        }
    }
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
        let consts: Vec<&Ident> = chosen.iter().flat_map(|form| &form.consts).collect();
        let patterns: Vec<&TokenStream> = chosen.iter().map(|form| &form.pattern).collect();
        let types: Vec<&Ident> = chosen.iter().flat_map(|form| &form.types).collect();
        let has_sizes = chosen.iter().all(|form| form.has_sizes);
        let with_sizes = |count: usize| {
            let rule = match (index, count) {
                (0, 0) => format_ident!("No{name}"),
                (_, 0) => format_ident!("No{name}{index}"),
                (0, _) => format_ident!("No{name}With{count}"),
                _ => format_ident!("No{name}{index}With{count}"),
            };
            let Sizes { names, values, pattern, text } = sizes(count);
            let message = format!("{message}{text}");
            let (any, pattern) = if has_sizes { (None, pattern) } else { (Some(quote!(Sizes,)), quote!(Sizes)) };
            let check = quote!(crate::faults::Check<#pattern, Line, Nobody>);
            let parameters = quote!(#(#types,)* #(#names,)* #(const #consts: usize,)* #(const #values: usize,)*);
            quote! {
                #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
                pub trait #rule<#parameters> {}
                impl<Line, Nobody, #any #parameters> ::core::ops::Shl<#check> for #name<#(#patterns),*>
                where
                    Nobody: #rule<#(#types,)* #(#names,)* #(#consts,)* #(#values,)*>,
                {
                    type Output = ();
                    fn shl(self, _: #check) {}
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
