//! Tags, made from names, so that nobody has to number the constructors.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

/// The tag for `name`: five hexadecimal digits of its FNV-1a hash. The first is never 0, which bytes of text have.
pub fn tag_of(name: &str) -> TokenStream {
    let hash = name.bytes().fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
    let digits = [1 + (hash >> 16) % 15, hash >> 12 & 15, hash >> 8 & 15, hash >> 4 & 15, hash & 15];
    let digits = digits.map(|digit| format_ident!("X{digit:X}"));
    quote!(crate::typelevel::Tagged<#(crate::typelevel::digit::#digits),*>)
}
