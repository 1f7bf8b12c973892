//! `with_r!`: rewrites each `r!< ... >` as `r!( ... )`. The work is to tell the closing `>` from R's own.

use super::Origin;
use super::errors::error_between;
use super::tokens::{Tokens, is_joint, is_mark};
use proc_macro::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote_spanned;
use rshape_translate::syntax;

/// What a `>` can be, going by its neighbours.
#[derive(PartialEq, Eq)]
enum Reading {
    R,
    Closer,
    Either,
}

/// Expands `with_r!`.
pub fn expand(input: TokenStream) -> TokenStream {
    match rewrite(input.clone()) {
        Ok(rewritten) => rewritten.unwrap_or(input),
        // In braces, the error may stand for items, statements or an expression.
        Err(error) => {
            let mut trees: Vec<TokenTree> = TokenStream::from(error).into_iter().collect();
            if let Some(TokenTree::Group(message)) = trees.pop() {
                trees.push(group(Delimiter::Brace, message.stream(), message.span()));
            }
            trees.into_iter().collect()
        }
    }
}

/// The rewritten tokens, or `None` if there is nothing to rewrite: a group that is built anew has coarser spans.
fn rewrite(stream: TokenStream) -> Result<Option<TokenStream>, proc_macro2::TokenStream> {
    let trees: Vec<TokenTree> = stream.into_iter().collect();
    let (mut output, mut changed, mut index) = (Vec::new(), false, 0);
    while let Some(tree) = trees.get(index) {
        if opens(&trees[index..]) {
            let inside = &trees[index + 3..];
            let length = closer(inside).ok_or_else(|| {
                error_between(tree.span(), trees[index + 2].span(), &format!("this `{tree}!<` has no closing `>`"))
            })?;
            let has_path = index >= 2 && is_joint(trees.get(index - 2), ":") && is_mark(trees.get(index - 1), ":");
            if !has_path {
                output.extend(TokenStream::from(quote_spanned!(tree.span().into()=> ::rshape::)));
            }
            output.extend_from_slice(&trees[index..index + 2]);
            output.push(group(Delimiter::Parenthesis, collect(&inside[..length]), inside[length].span()));
            (changed, index) = (true, index + length + 4);
            continue;
        }
        if let TokenTree::Group(old) = tree
            && let Some(stream) = rewrite(old.stream())?
        {
            output.push(group(old.delimiter(), stream, old.span()));
            changed = true;
        } else {
            output.push(tree.clone());
        }
        index += 1;
    }
    Ok(changed.then(|| output.into_iter().collect()))
}

fn opens(trees: &[TokenTree]) -> bool {
    is_mark(trees.get(1), "!")
        && is_mark(trees.get(2), "<")
        && matches!(&trees[0], TokenTree::Ident(name) if matches!(&*name.to_string(), "r" | "try_r" | "known"))
}

/// The index of the closing `>` among the tokens after `r!<`: the last possible one before which the R is whole.
fn closer(trees: &[TokenTree]) -> Option<usize> {
    let (mut candidates, mut comment_line) = (Vec::new(), None);
    for (index, tree) in trees.iter().enumerate() {
        if comment_line.is_some_and(|line| line == tree.span().line()) {
            continue;
        } else if opens(&trees[index..]) {
            break;
        } else if is_mark(Some(tree), "#") {
            comment_line = Some(tree.span().line());
        } else if is_mark(Some(tree), ">") {
            let reading = reading(trees, index);
            candidates.extend((reading != Reading::R).then_some(index));
            if reading == Reading::Closer {
                break;
            }
        }
    }
    let is_whole = |&end: &usize| Tokens::new(collect(&trees[..end])).is_ok_and(|r| syntax::parse(r.text()).is_ok());
    match candidates[..] {
        [only] => Some(only),
        _ => candidates.iter().copied().rev().find(is_whole).or(candidates.last().copied()),
    }
}

fn reading(trees: &[TokenTree], index: usize) -> Reading {
    let back = |steps: usize| index.checked_sub(steps).map(|earlier| &trees[earlier]);
    let (this, next) = (&trees[index], trees.get(index + 1));
    let touches = |marks: &str| is_joint(Some(this), ">") && is_mark(next, marks);
    let before_equals = is_joint(next, "=!") && is_mark(trees.get(index + 2), "=");
    let in_operator = is_joint(back(1), "-|")
        || (is_joint(back(2), "-") && is_joint(back(1), ">"))
        || (is_joint(back(1), "%") && touches("%"))
        || (touches("=") && !before_equals);
    match next {
        _ if in_operator => Reading::R,
        Some(TokenTree::Literal(_)) => Reading::R,
        Some(TokenTree::Ident(name)) => match &*name.to_string() {
            "else" => Reading::Closer,
            "as" => Reading::Either,
            _ => Reading::R,
        },
        Some(TokenTree::Group(group)) if group.delimiter() != Delimiter::Bracket => Reading::Either,
        // `> .5` is R, but a method call touches the `>` or begins a line.
        Some(dot) if is_mark(next, ".") && !touches(".") && dot.span().line() == this.span().line() => Reading::Either,
        Some(_) if touches(".") && matches!(trees.get(index + 2), Some(TokenTree::Literal(_))) => Reading::R,
        _ if is_mark(next, "+-!~#$") && !before_equals => Reading::Either,
        _ => Reading::Closer,
    }
}

fn collect(trees: &[TokenTree]) -> TokenStream {
    trees.iter().cloned().collect()
}

fn group(delimiter: Delimiter, stream: TokenStream, span: proc_macro::Span) -> TokenTree {
    let mut group = Group::new(delimiter, stream);
    group.set_span(span);
    group.into()
}
