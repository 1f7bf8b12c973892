//! A definition as an R program: the function under its signature, and one call of it.
//!
//! ```r
//! # rshape: (x: double[N], k: size) -> double[N] where k <= N
//! lagged <- function(x, k) { .. }
//! lagged(argument_1_of_r_fn, argument_2_of_r_fn)
//! ```

use super::tree::{Definition, Extent, Form, Type, bare};
use crate::embed::{Origin, tokens::Tokens};
use proc_macro2::{Ident, TokenStream, TokenTree};
use rshape_translate::syntax::{self, Expr, Place};

/// The Rust variable that holds the argument at this position, from 1.
pub fn argument_name(position: usize) -> String {
    format!("argument_{position}_of_r_fn")
}

/// The type at this index of [`Definition::types`], as a signature has it.
fn stated(ty: &Type, index: usize) -> String {
    let extent = |extent: &Extent| match extent {
        Extent::Exactly(size) => size.text(),
        Extent::AtMost(size) => format!("<= {}", size.text()),
        Extent::Unknown => "?".to_owned(),
    };
    let extents: Vec<String> = ty.extents.iter().map(extent).collect();
    let head = match ty.form {
        Form::Struct(_) => format!("struct({index})"),
        _ => ty.mode.trim_end_matches("Mode").to_lowercase(),
    };
    if extents.is_empty() { head } else { format!("{head}[{}]", extents.join(", ")) }
}

fn mentions(tokens: TokenStream, name: &Ident) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Group(group) => mentions(group.stream(), name),
        TokenTree::Ident(other) => other == *name,
        _ => false,
    })
}

/// The statements of the body alone, if it is R.
pub fn body(definition: &Definition) -> Option<Vec<Expr>> {
    syntax::parse(Tokens::new(definition.body.stream().into()).ok()?.text()).ok()
}

/// The program, and the place of the signature in it.
pub fn write(definition: &Definition) -> Result<(Tokens, Place), TokenStream> {
    let (mut text, name, here) = (Tokens::default(), bare(&definition.name), definition.name.span().unwrap());
    text.write("# rshape: ", here);
    let start = text.len();
    signature(definition, &mut text);
    let place = Place { start, end: text.len() };

    let formals: Vec<String> = definition.formals().iter().map(|formal| format!("`{formal}`")).collect();
    text.write(&format!("\n`{name}` <- function({}) {{\n", formals.join(", ")), here);
    for size in definition.sizes.iter().filter(|size| mentions(definition.body.stream(), &size.name)) {
        let Some((index, axis)) = definition.source(&size.name) else { continue };
        let ty = &definition.parameters[index].1;
        let value = match (ty.extents.len(), &formals[index]) {
            (_, x) if matches!(ty.form, Form::Struct(_)) => format!("base::nrow({x})"),
            (1, x) => format!("base::length({x})"),
            (_, x) => format!("base::dim({x})[[{}L]]", axis + 1),
        };
        text.write(&format!("`{}` <- {value}\n", bare(&size.name)), size.name.span().unwrap());
    }
    let Some(proc_macro::TokenTree::Group(body)) =
        proc_macro::TokenStream::from(TokenStream::from(TokenTree::from(definition.body.clone()))).into_iter().next()
    else {
        unreachable!("a group stays one when it is handed to the compiler")
    };
    text.inside(&body)?;
    let arguments: Vec<String> = (1..=formals.len()).map(argument_name).collect();
    text.write("}", body.span_close());
    text.write(&format!("\n`{name}`({})", arguments.join(", ")), here);
    Ok((text, place))
}

fn signature(definition: &Definition, text: &mut Tokens) {
    let here = definition.name.span().unwrap();
    let given = definition.parameters.iter().enumerate().map(|(index, (name, ty))| match ty.form {
        Form::Count => (name, "size".to_owned()),
        _ => (name, stated(ty, index)),
    });
    let untold = definition.untold().map(|size| (&size.name, "size".to_owned()));
    text.write("(", here);
    for (index, (name, stated)) in given.chain(untold).enumerate() {
        text.write(&format!("{}{}: {stated}", if index > 0 { ", " } else { "" }, bare(name)), name.span().unwrap());
    }
    text.write(")", here);
    if let Some(result) = &definition.result {
        text.write(&format!(" -> {}", stated(result, definition.parameters.len())), result.span.unwrap());
    }
    for (index, condition) in definition.conditions.iter().enumerate() {
        text.write(
            &format!("{} {}", if index > 0 { "," } else { " where" }, condition.text()),
            condition.span.unwrap(),
        );
    }
}
