//! The macros that users call: R inside Rust.

pub mod angle;
mod errors;
pub mod function;
mod layout;
mod literal;
pub mod nat;
mod text;
mod tokens;

use errors::error_at;
use proc_macro::TokenStream;
use proc_macro2::{Ident, Span};
use quote::quote;
use rshape_translate::problem::Problem;
use rshape_translate::{Host, Target, syntax, translate};
use text::Text;
use tokens::Tokens;

/// R text, and the place in the user's crate that it came from.
trait Origin: Host {
    fn text(&self) -> &str;

    /// The compile error for `problem`.
    fn error(&self, problem: &Problem) -> proc_macro2::TokenStream;
}

/// Expands `r!` and its kin: R as tokens, or as one raw string.
pub fn inline(input: TokenStream, target: Target) -> TokenStream {
    let lone = literal::lone(input.clone());
    match lone.as_ref().and_then(Text::of_raw_string) {
        Some(text) => expand(&text, target),
        None => Tokens::new(input).map_or_else(|error| error, |tokens| expand(&tokens, target)),
    }
    .into()
}

/// Expands `include_r!`.
pub fn include(input: TokenStream, target: Target) -> TokenStream {
    let lone = literal::lone(input);
    let span = lone.as_ref().map_or_else(proc_macro::Span::call_site, proc_macro::Literal::span);
    let Some(name) = lone.as_ref().and_then(literal::string) else {
        return error_at(span, "expected the name of a file, as in `include_r!(\"model.R\")`").into();
    };
    match Text::of_file(&name, span) {
        Ok((text, path)) => {
            let value = expand(&text, target);
            // Including the bytes is what tells Cargo to rebuild when the file changes.
            quote!({ const _: &[u8] = ::core::include_bytes!(#path); #value })
        }
        Err(message) => error_at(span, &message),
    }
    .into()
}

fn expand(origin: &impl Origin, target: Target) -> proc_macro2::TokenStream {
    let problems = match syntax::parse(origin.text()) {
        Ok(program) => {
            let translation = translate(&program, origin.text(), target, origin);
            if translation.problems.is_empty() {
                return translation.tokens;
            }
            translation.problems
        }
        Err(problem) => vec![problem],
    };
    // The last error is the block's value, and rustc raises nothing further about a value that is an error.
    let errors = problems.iter().map(|problem| origin.error(problem));
    quote!({ #(#errors);* })
}

/// The Rust variable called `name`, if there can be one.
fn variable(name: &str, span: Span) -> Option<Ident> {
    let mut characters = name.chars();
    let starts_well = characters.next().is_some_and(|first| first == '_' || unicode_ident::is_xid_start(first));
    match name {
        _ if !starts_well || !characters.all(unicode_ident::is_xid_continue) => None,
        "_" | "Self" | "crate" | "super" => None,
        "self" => Some(Ident::new(name, span)),
        // Raw, since R may use a word that Rust reserves.
        _ => Some(Ident::new_raw(name, span)),
    }
}
