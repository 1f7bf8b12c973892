//! The core language to Rust.
//!
//! Most of it is written as text and lexed once, which costs a procedural macro far less than handing the compiler one
//! token at a time. Only the parts that an error points at get spans of their own.

mod control;
mod items;
mod names;
mod operations;
mod steps;
mod types;

use crate::ssa::{Body, Program, SiteId};
use crate::translation::{Host, Target};
use control::Code;
use names::Names;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::quote;
use std::collections::BTreeSet;

/// Rust under construction. Each piece of text must have balanced brackets.
#[derive(Default)]
struct Tokens {
    done: Vec<TokenStream>,
    text: String,
}

impl Tokens {
    fn text(&mut self, text: &str) {
        self.text.push_str(text);
        self.text.push('\n');
    }

    /// Adds text that errors show at `span`.
    fn spanned(&mut self, text: &str, span: Span) {
        self.stream(respan(lex(text), span));
    }

    fn stream(&mut self, stream: TokenStream) {
        if !self.text.is_empty() {
            self.done.push(lex(&std::mem::take(&mut self.text)));
        }
        self.done.push(stream);
    }

    fn finish(mut self) -> TokenStream {
        self.stream(TokenStream::new());
        self.done.into_iter().collect()
    }
}

fn lex(text: &str) -> TokenStream {
    text.parse().expect("emitted Rust has balanced brackets, and R's strings and names are escaped")
}

fn respan(stream: TokenStream, span: Span) -> TokenStream {
    let each = |mut token: TokenTree| {
        if let TokenTree::Group(group) = &token {
            token = Group::new(group.delimiter(), respan(group.stream(), span)).into();
        }
        token.set_span(span);
        token
    };
    stream.into_iter().map(each).collect()
}

struct Emitter<'a> {
    program: &'a Program,
    source: &'a str,
    target: Target,
    host: &'a dyn Host,
    names: Names,
    /// The R lines that errors may have to name, where there are no spans to show them.
    lines: BTreeSet<u32>,
    /// The operations that have something for rustc to point at, each with the item that stands for its function.
    blamed: BTreeSet<(String, SiteId)>,
}

/// The Rust for an analysed program.
pub fn emit(program: &Program, source: &str, target: Target, host: &dyn Host) -> TokenStream {
    let (names, lines, blamed) = (Names::new(program), BTreeSet::new(), BTreeSet::new());
    let mut emitter = Emitter { program, source, target, host, names, lines, blamed };
    let main = emitter.main(&program.main);
    let items = emitter.items();
    match target {
        Target::Macro { .. } if program.inputs.is_empty() => quote!({ #items #main }),
        // The Rust variables are read outside the block whose items could hide them.
        Target::Macro { .. } => {
            let holders =
                lex(&program.inputs.iter().map(|input| names::holder(program, input.var) + ",").collect::<String>());
            let borrowed = program.inputs.iter().map(|input| {
                let (ident, span) = (&input.ident, input.ident.span());
                let mut borrow =
                    Group::new(Delimiter::Parenthesis, [respan(lex("&"), span), quote!(#ident)].into_iter().collect());
                borrow.set_span(span);
                [respan(lex("::rshape::__private::input"), span), quote!(#borrow)].into_iter().collect::<TokenStream>()
            });
            quote!({ let (#holders) = (#(#borrowed,)*); { #items #main } })
        }
        Target::Check { .. } | Target::Run => quote! {
            #![recursion_limit = "1024"]
            #![allow(warnings)]
            #items
            fn main() -> ::std::process::ExitCode { #main }
        },
    }
}

impl Emitter<'_> {
    /// The statements of the top level.
    fn main(&mut self, body: &Body) -> TokenStream {
        let program = self.program;
        let mut code = Code::new(program, true);
        let mut steps = Tokens::default();
        let start = if self.is_macro() { "Start" } else { "DeepStart" };
        steps.text(&format!("let {} = r::ty::<r::{start}>();", code.witness(body.entry)));
        for input in &program.inputs {
            let (holder, value) = (names::holder(program, input.var), names::value(program, input.var));
            steps.text(&format!("let ({}, {value}) = ({holder}.ty(), {holder}.view());", code.witness(input.var)));
        }
        body.steps.iter().for_each(|step| self.checked_step(step, &mut code, &mut steps));
        match self.target {
            Target::Check { .. } => {
                for (index, &var) in program.revealed.iter().enumerate() {
                    steps.text(&format!("r::reveal::<{index}, _>({});", code.witness(var)));
                }
                steps.text("::std::process::ExitCode::SUCCESS");
            }
            Target::Run => steps.text(&format!("r::script(|| {{\n{}}})", self.values(&body.block, &mut code))),
            Target::Macro { fallible, known } => {
                let (run, result) = (self.values(&body.block, &mut code), code.witness(body.result));
                let finish = if known { "finish_known" } else { "finish" };
                steps.text(&format!("let result = r::attempt(|| {{\n{run}}});"));
                steps.text(&match fallible {
                    true => format!("result.map(|value| {result}.{finish}(value))"),
                    false => format!("{result}.{finish}(r::or_panic(result))"),
                });
            }
        }
        [lex(&code.constants()), steps.finish()].into_iter().collect()
    }

    fn is_macro(&self) -> bool {
        matches!(self.target, Target::Macro { .. })
    }
}
