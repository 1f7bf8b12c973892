//! `r_fn!`: Rust functions with bodies in R.
//!
//! A definition becomes an R `program` with a signature, which is translated like any other. That runs inside a `kernel`,
//! which is not generic, and which the generic `wrapper` calls. A body that is one `formula` also gets a quick version.

mod formula;
mod kernel;
mod parse;
mod program;
mod tree;
mod types;
mod wrapper;

use super::Origin;
use crate::cursor::{Cursor, Mistake};
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use rshape_translate::{Gives, Target, base, signature};
use tree::{Definition, bare};
use wrapper::Runs;

/// Expands `r_fn!`.
pub fn expand(input: TokenStream) -> TokenStream {
    let (mut cursor, mut definitions, mut items) = (Cursor::new(unwrapped(input)), Vec::new(), TokenStream::new());
    while cursor.peek().is_some() {
        match parse::definition(&mut cursor) {
            Ok(definition) => definitions.push(definition),
            Err(mistake) => {
                items.extend(mistake.error());
                break;
            }
        }
    }
    items.extend(masked_call(&definitions).map(Mistake::error));
    for definition in &definitions {
        let formula = formula::write(definition);
        items.extend(match kernel(definition, formula.as_ref()) {
            Ok(kernel) if formula.is_some() => [kernel, wrapper::function(definition, Runs::FormulaFirst)],
            Ok(kernel) => [kernel, wrapper::function(definition, Runs::Kernel)],
            Err(error) => [quote!(#error;), wrapper::function(definition, Runs::Nothing)],
        });
    }
    items
}

/// The tokens without the invisible brackets that `macro_rules!` puts around a visibility or a body.
fn unwrapped(input: TokenStream) -> TokenStream {
    let each = |token: TokenTree| match token {
        TokenTree::Group(group) if group.delimiter() == proc_macro2::Delimiter::None => unwrapped(group.stream()),
        token => token.into(),
    };
    input.into_iter().map(each).collect()
}

fn kernel(definition: &Definition, formula: Option<&TokenStream>) -> Result<TokenStream, TokenStream> {
    let (text, place) = program::write(definition)?;
    let signature = signature::parse(text.text(), &[place], true).map_err(|problem| text.error(&problem))?;
    let gives = Gives::Untyped { proved: definition.proved };
    let body = super::expand(&text, Target::Macro { fallible: true, gives });
    let is_condition = |attribute: &&TokenStream| parse::attribute_name(attribute).as_deref() == Some("cfg");
    let conditions = definition.attributes.iter().filter(is_condition).cloned().collect();
    Ok(kernel::items(definition, &signature, &body, formula, &conditions))
}

/// A call of one of these functions from another, which would reach the base function of that name instead.
fn masked_call(definitions: &[Definition]) -> Option<Mistake> {
    let masked = definitions.iter().filter(|definition| base::find(&bare(&definition.name)).is_some());
    let mut calls = masked.flat_map(|callee| {
        let callers = definitions.iter().filter(|caller| caller.name != callee.name);
        callers.filter_map(|caller| call_of(&callee.name, caller.body.stream()))
    });
    calls.next().map(|name| {
        let help = "help: give the function in `r_fn!` another name, or write `base::` before this one";
        Mistake(name.span(), format!("`{name}` here is R's own function, not the one in this `r_fn!`\n{help}"))
    })
}

/// The first place where `tokens` call the function `name`, with no package before it.
fn call_of(name: &Ident, tokens: TokenStream) -> Option<Ident> {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    (0..tokens.len()).find_map(|index| match (&tokens[..index], &tokens[index..]) {
        (_, [TokenTree::Group(group), ..]) => call_of(name, group.stream()),
        ([.., TokenTree::Punct(mark)], _) if mark.as_char() == '.' => None,
        ([.., TokenTree::Punct(a), TokenTree::Punct(b)], _) if [a.as_char(), b.as_char()] == [':', ':'] => None,
        (_, [TokenTree::Ident(called), TokenTree::Group(arguments), ..]) if called == name => {
            (arguments.delimiter() == proc_macro2::Delimiter::Parenthesis).then(|| called.clone())
        }
        _ => None,
    })
}
