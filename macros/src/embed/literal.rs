//! A macro's input when it is one Rust literal.

use proc_macro::{Delimiter, Literal, TokenStream, TokenTree};
use rshape_translate::syntax::{self, ExprKind};

/// The literal that is all of `input`, a trailing comma and the wrapping of `macro_rules!` aside.
pub fn lone(input: TokenStream) -> Option<Literal> {
    let mut trees = input.into_iter();
    let first = trees.next()?;
    let ends = trees.next().is_none_or(|second| matches!(second, TokenTree::Punct(mark) if mark == ','));
    match first {
        _ if !ends || trees.next().is_some() => None,
        TokenTree::Literal(literal) => Some(literal),
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => lone(group.stream()),
        _ => None,
    }
}

/// The length of a raw string's opening, such as `r#"`, and its content.
pub fn raw_string(literal: &Literal) -> Option<(usize, String)> {
    let written = literal.to_string();
    let (hashes, rest) = written.strip_prefix('r')?.split_once('"')?;
    Some((hashes.len() + 2, rest.strip_suffix(hashes)?.strip_suffix('"')?.to_owned()))
}

/// The content of a string, raw or not.
pub fn string(literal: &Literal) -> Option<String> {
    if let Some((_, content)) = raw_string(literal) {
        return Some(content);
    }
    // The escapes that a path can need are the same in R.
    match syntax::parse(&literal.to_string()).ok()?.pop()?.kind {
        ExprKind::Literal(syntax::Literal::Character(content)) => content,
        _ => None,
    }
}
