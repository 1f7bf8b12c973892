//! `nat!`: a number as a type.

use super::errors::error_at;
use super::literal;
use proc_macro::{Span, TokenStream};
use quote::quote;

/// The typenum natural for a whole number written in decimal.
pub fn expand(input: TokenStream) -> TokenStream {
    let span = input.clone().into_iter().next().map_or_else(Span::call_site, |first| first.span());
    let number = literal::lone(input).and_then(|literal| literal.to_string().replace('_', "").parse::<u64>().ok());
    let Some(number) = number else {
        return error_at(span, "expected a whole number in decimal digits, below 2^64, as in `nat!(5000)`").into();
    };
    let private = quote!(::rshape::__private);
    let bits = (0..u64::BITS - number.leading_zeros()).rev();
    bits.fold(quote!(#private::UTerm), |higher, bit| match number >> bit & 1 {
        0 => quote!(#private::UInt<#higher, #private::B0>),
        _ => quote!(#private::UInt<#higher, #private::B1>),
    })
    .into()
}
