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
    Ok(quote!(#(#items)*))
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

        impl #name {
            /// The same fault, found at run time.
            #[cold]
            pub fn error(#(#arguments),*) -> crate::faults::Error {
                crate::faults::Error::listed(#entry, format!(#message), format!(#label))
            }
        }
    }
}
