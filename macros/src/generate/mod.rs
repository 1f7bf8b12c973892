//! Macros that write the library's own repetitive items. Users never call them.

pub mod base;
pub mod faults;
pub mod type_fn;

use crate::cursor::{self, Mistake};
use proc_macro2::TokenStream;

/// The expansion, or a compile error in its place.
pub fn finish(result: Result<TokenStream, Mistake>) -> proc_macro::TokenStream {
    result.unwrap_or_else(Mistake::error).into()
}
