//! `nat!`: a number as a type.

use super::errors::error_at;
use super::literal;
use proc_macro::{Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

/// The typenum natural for a whole number written in decimal, or for an expression over constants.
pub fn expand(input: TokenStream) -> TokenStream {
    if has_name(input.clone()) {
        // A macro cannot see a constant's value, so rustc splits it into digits that are in the table.
        let value = proc_macro2::TokenStream::from(input);
        let digits = [30, 20, 10, 0].map(|shift: u32| quote!({ ::rshape::__private::digit(#value, #shift) }));
        return quote!(::rshape::__private::LargeNat<#(#digits),*>).into();
    }
    let span = input.clone().into_iter().next().map_or_else(Span::call_site, |first| first.span());
    let number = literal::lone(input).and_then(|literal| literal.to_string().replace('_', "").parse::<u64>().ok());
    let Some(number) = number else {
        return error_at(span, "expected a whole number in decimal digits, below 2^64, as in `nat!(5000)`").into();
    };
    spell(number).into()
}

fn has_name(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Group(group) => has_name(group.stream()),
        other => matches!(other, TokenTree::Ident(_)),
    })
}

/// typenum's name for the leading bits, and an alias for each further hexadecimal digit. A type nested bit by bit would
/// trip clippy's `type_complexity` in the user's code.
fn spell(number: u64) -> proc_macro2::TokenStream {
    let name = if number <= 1024 { format_ident!("U{number}") } else { format_ident!("Hex{:X}", number % 16) };
    let higher = (number > 1024).then(|| spell(number / 16)).into_iter();
    quote!(::rshape::__private::#name #(<#higher>)*)
}
