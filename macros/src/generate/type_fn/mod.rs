//! `type_fn!`: a small functional language whose functions become traits and whose values are types.
//!
//! `docs/architecture.md` describes the language and what each form becomes.

mod emit;
mod parse;
mod pattern;
mod tag;
mod tree;

pub use tag::tag_of;

use super::Mistake;
use super::cursor::Cursor;
use proc_macro2::TokenStream;

/// Expands a list of items.
pub fn expand(input: TokenStream) -> Result<TokenStream, Mistake> {
    let mut cursor = Cursor::new(input);
    let mut items = Vec::new();
    while cursor.peek().is_some() {
        items.push(parse::item(&mut cursor)?);
    }
    emit::items(&items)
}
