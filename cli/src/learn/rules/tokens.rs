//! An answer as a flat list of tokens. It is flat so that no depth of brackets can overflow the stack.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// A word, a literal, a bracket or one character of an operator.
#[derive(PartialEq)]
pub struct Token {
    /// As it is written, but for the `r#` of a raw name.
    pub text: String,
    /// How many brackets are open around it.
    pub depth: usize,
}

/// The tokens of `source`, without its comments. Gives nothing if a bracket or a string is left open.
pub fn read(source: &str) -> Option<Vec<Token>> {
    let mut open = vec![(source.parse::<TokenStream>().ok()?.into_iter(), "")];
    let mut tokens = Vec::new();
    while let Some((trees, closer)) = open.last_mut() {
        let (tree, closer, depth) = (trees.next(), *closer, open.len() - 1);
        match tree {
            Some(TokenTree::Group(group)) => {
                let (opener, closer) = match group.delimiter() {
                    Delimiter::Brace => ("{", "}"),
                    Delimiter::Bracket => ("[", "]"),
                    Delimiter::Parenthesis | Delimiter::None => ("(", ")"),
                };
                tokens.push(Token { text: opener.into(), depth });
                open.push((group.stream().into_iter(), closer));
            }
            Some(TokenTree::Ident(name)) => {
                tokens.push(Token { text: name.to_string().trim_start_matches("r#").into(), depth });
            }
            Some(other) => tokens.push(Token { text: other.to_string(), depth }),
            None => {
                open.pop();
                tokens.extend(depth.checked_sub(1).map(|depth| Token { text: closer.into(), depth }));
                drop_doc_comment(&mut tokens);
            }
        }
    }
    Some(tokens)
}

/// A doc comment arrives as `#[doc = "..."]` or `#![doc = "..."]`. Removes one from the end of `tokens`.
fn drop_doc_comment(tokens: &mut Vec<Token>) {
    let length = match texts(&tokens[tokens.len().saturating_sub(7)..])[..] {
        [.., "#", "[", "doc", "=", _, "]"] => 6,
        ["#", "!", "[", "doc", "=", _, "]"] => 7,
        _ => 0,
    };
    tokens.truncate(tokens.len() - length);
}

/// The text of each token, for a slice pattern to match.
pub fn texts(tokens: &[Token]) -> Vec<&str> {
    tokens.iter().map(|token| token.text.as_str()).collect()
}

/// The items of a file: each ends with a `;` or a `}` that is in no brackets.
pub fn items(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens.split_inclusive(|token| token.depth == 0 && [";", "}"].contains(&token.text.as_str()))
}
