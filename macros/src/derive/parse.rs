//! Reads a struct with named fields.

use crate::cursor::Mistake;
use proc_macro2::{Delimiter, Group, Ident, Spacing, Span, TokenStream, TokenTree};

pub struct Struct {
    pub name: Ident,
    pub fields: Vec<Field>,
}

pub struct Field {
    pub ident: Ident,
    /// Its name in R.
    pub title: String,
    pub ty: TokenStream,
}

/// The most fields that a list's type holds.
const MOST_FIELDS: usize = 32;

/// The tokens without the invisible brackets that `macro_rules!` puts around what it passes on.
pub fn flattened(input: TokenStream) -> Vec<TokenTree> {
    let opened = |token| match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => flattened(group.stream()),
        token => vec![token],
    };
    input.into_iter().flat_map(opened).collect()
}

/// The text of a name, or of a string without escapes.
pub fn word(token: &TokenTree) -> Option<String> {
    let text = token.to_string();
    let word = match token {
        TokenTree::Ident(_) => text.trim_start_matches("r#"),
        TokenTree::Literal(_) => text.strip_prefix('"')?.strip_suffix('"')?,
        _ => return None,
    };
    (!word.is_empty() && !word.contains('\\')).then(|| word.to_owned())
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}

pub fn structure(input: TokenStream) -> Result<Struct, Mistake> {
    let tokens = flattened(input);
    let keyword = tokens.iter().position(|token| matches!(token, TokenTree::Ident(word) if word == "struct"));
    match &tokens[keyword.map_or(tokens.len(), |at| at + 1)..] {
        [TokenTree::Ident(name), TokenTree::Group(body)] if body.delimiter() == Delimiter::Brace => {
            let fields = split(body).iter().map(|tokens| field(tokens)).collect::<Result<Vec<_>, _>>()?;
            let repeats = |at: &usize| fields[..*at].iter().any(|earlier| earlier.title == fields[*at].title);
            match (0..fields.len()).find(repeats) {
                Some(at) => Err(Mistake(fields[at].ident.span(), "an earlier field has this name in R".into())),
                None if fields.len() > MOST_FIELDS => {
                    Err(Mistake(name.span(), "a record has at most 32 fields".into()))
                }
                None => Ok(Struct { name: name.clone(), fields }),
            }
        }
        [_, open, ..] if is_mark(open, '<') => Err(Mistake(open.span(), "a record cannot be generic".into())),
        _ => Err(Mistake(Span::call_site(), "only a struct with named fields can be a record".into())),
    }
}

/// The tokens of each field. A comma inside `<..>` belongs to the type.
fn split(body: &Group) -> Vec<Vec<TokenTree>> {
    let (mut fields, mut depth) = (vec![Vec::new()], 0_usize);
    for token in flattened(body.stream()) {
        let Some(field) = fields.last_mut().filter(|_| depth > 0 || !is_mark(&token, ',')) else {
            fields.push(Vec::new());
            continue;
        };
        let after_dash = matches!(field.last(), Some(TokenTree::Punct(mark)) if mark.as_char() == '-' && mark.spacing() == Spacing::Joint);
        depth = (depth + usize::from(is_mark(&token, '<')))
            .saturating_sub(usize::from(is_mark(&token, '>') && !after_dash));
        field.push(token);
    }
    fields.retain(|field| !field.is_empty());
    fields
}

fn field(tokens: &[TokenTree]) -> Result<Field, Mistake> {
    let colon = tokens.iter().position(|token| is_mark(token, ':')).unwrap_or_default();
    let ([before @ .., name @ TokenTree::Ident(ident)], [_, ty @ ..]) = tokens.split_at(colon) else {
        return Err(Mistake(tokens[0].span(), "expected a field".into()));
    };
    let mut title = word(name).unwrap_or_default();
    for attribute in before {
        let TokenTree::Group(group) = attribute else { continue };
        match &flattened(group.stream())[..] {
            [TokenTree::Ident(path), rest @ ..] if path == "record" && group.delimiter() == Delimiter::Bracket => {
                title = renamed(rest).ok_or_else(|| {
                    Mistake(path.span(), "expected `#[record(name = \"...\")]`, with no escapes in the name".into())
                })?;
            }
            _ => {}
        }
    }
    Ok(Field { ident: ident.clone(), title, ty: ty.iter().cloned().collect() })
}

/// The name in `(name = "...")`.
fn renamed(tokens: &[TokenTree]) -> Option<String> {
    let [TokenTree::Group(group)] = tokens else { return None };
    match &flattened(group.stream())[..] {
        [TokenTree::Ident(key), equals, name @ TokenTree::Literal(_)] if key == "name" && is_mark(equals, '=') => {
            word(name)
        }
        _ => None,
    }
}
