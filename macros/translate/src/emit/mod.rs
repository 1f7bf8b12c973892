//! The core language to Rust.
//!
//! Most of it is written as text and lexed once, which costs a procedural macro far less than handing the compiler one
//! token at a time. Only the parts that an error points at get spans of their own.

mod code;
mod control;
mod edge;
mod emitter;
mod glossary;
mod inlining;
mod items;
mod main;
mod names;
mod operations;
mod quick;
mod rules;
mod shared;
mod signature;
mod steps;
mod terms;
mod tokens;
mod types;

use crate::ssa::{Input, Program};
use crate::translation::{Host, Target};
use emitter::Emitter;
use proc_macro2::{Delimiter, Group, TokenStream};
use quote::quote;
use tokens::{lex, respan};

pub use glossary::MOST_QUOTED_PARTS;
pub use shared::{probe, rule_of};

/// The Rust for a program that has been through the passes. `promised` is the same with less knowledge, if the type that
/// Rust is given must come from that. `probes` bind the functions of `r_fn!` that it calls.
pub fn emit(
    program: &Program,
    promised: Option<&Program>,
    probes: TokenStream,
    source: &str,
    target: Target,
    host: &dyn Host,
) -> TokenStream {
    let mut emitter = Emitter::new(program, source, target, host);
    let promised = promised.map(|promised| Emitter::new(promised, source, target, host).result_type(program));
    let main = emitter.main(promised);
    let items = emitter.items();
    let Target::Macro { fallible, gives } = target else {
        return quote! {
            #![recursion_limit = "1024"]
            #![allow(warnings)]
            #items
            fn main() -> ::std::process::ExitCode { #main }
        };
    };
    // The Rust variables are read outside the block whose items could hide them.
    let holders = lex(&program.inputs.iter().map(|input| names::holder(program, input.var) + ",").collect::<String>());
    let borrowed = program.inputs.iter().map(|Input { ident, fields, .. }| {
        let at = |text: &str| respan(lex(text), ident.span());
        let mut borrow =
            Group::new(Delimiter::Parenthesis, [at("&"), quote!(#ident #(.#fields)*)].into_iter().collect());
        borrow.set_span(ident.span());
        [at("::rshape::__private::input"), quote!(#borrow)].into_iter().collect::<TokenStream>()
    });
    let inputs = (!program.inputs.is_empty()).then(|| quote!(let (#holders) = (#(#borrowed,)*);));
    let (size_names, finish) = (edge::size_names(program, gives), edge::finish(gives, fallible));
    quote!({
        #probes
        #inputs
        #size_names
        #[allow(unreachable_code, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        let result = { #items #main };
        #finish
    })
}
