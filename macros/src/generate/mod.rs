//! Macros that write the library's own repetitive items. Users never call them.

pub mod base;
mod cursor;
pub mod faults;
pub mod type_fn;

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

/// A message about a place in the macro's input.
pub struct Mistake(Span, String);

/// The expansion, or a compile error in its place.
pub fn finish(result: Result<TokenStream, Mistake>) -> proc_macro::TokenStream {
    result.unwrap_or_else(|Mistake(span, message)| quote_spanned!(span=> ::core::compile_error!(#message);)).into()
}
