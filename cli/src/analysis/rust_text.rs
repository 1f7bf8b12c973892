//! Tokens to text for rustc.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use std::fmt::Write;

/// The tokens on short lines. Each of rustc's messages quotes a line, so one long line would make them quadratic.
pub fn rust_text(tokens: TokenStream) -> String {
    let mut text = String::new();
    append(tokens, &mut text);
    text
}

fn append(tokens: TokenStream, text: &mut String) {
    for tree in tokens {
        match tree {
            TokenTree::Group(group) => {
                let (opening, closing) = match group.delimiter() {
                    Delimiter::Brace => ("{\n", "}\n"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::Parenthesis => ("(", ")"),
                    Delimiter::None => ("", ""),
                };
                text.push_str(opening);
                append(group.stream(), text);
                text.push_str(closing);
            }
            TokenTree::Punct(mark) if mark.spacing() == Spacing::Joint => text.push(mark.as_char()),
            TokenTree::Punct(mark) if mark.as_char() == ';' => text.push_str(";\n"),
            other => write!(text, "{other} ").expect("a string takes any text"),
        }
    }
}
