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

use crate::ssa::{Body, Input, Program, SiteId};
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
    if !emitter.is_macro() {
        return quote! {
            #![recursion_limit = "1024"]
            #![allow(warnings)]
            #items
            fn main() -> ::std::process::ExitCode { #main }
        };
    }
    // The Rust variables are read outside the block whose items could hide them.
    let holders = lex(&program.inputs.iter().map(|input| names::holder(program, input.var) + ",").collect::<String>());
    let borrowed = program.inputs.iter().map(|Input { ident, .. }| {
        let at = |text: &str| respan(lex(text), ident.span());
        let mut borrow = Group::new(Delimiter::Parenthesis, [at("&"), quote!(#ident)].into_iter().collect());
        borrow.set_span(ident.span());
        [at("::rshape::__private::input"), quote!(#borrow)].into_iter().collect::<TokenStream>()
    });
    let inputs = (!program.inputs.is_empty()).then(|| quote!(let (#holders) = (#(#borrowed,)*);));
    let finish = match target {
        Target::Macro { known: true, .. } => quote!(ty.finish_known(value)),
        _ => quote!(ty.finish(value)),
    };
    let finish = match target {
        Target::Macro { fallible: true, .. } => quote!(result.map(|done| { let (ty, value) = done.value; #finish })),
        _ => quote!(let (ty, value) = ::rshape::__private::or_panic(result).value; #finish),
    };
    quote!({
        #inputs
        #[allow(unreachable_code, clippy::all, clippy::pedantic, clippy::nursery, clippy::restriction)]
        let result = { #items #main };
        #finish
    })
}

impl Emitter<'_> {
    /// The top level, as the expression that runs it.
    fn main(&mut self, body: &Body) -> TokenStream {
        let program = self.program;
        let mut code = Code::new(program, true);
        let start = if self.is_macro() { "Start<'_>" } else { "DeepStart<'_>" };
        let mut given = format!("let {} = r::ty::<r::{start}>();\n", code.witness(body.entry));
        for input in &program.inputs {
            let (holder, value) = (names::holder(program, input.var), names::value(program, input.var));
            given += &format!("let ({}, {value}) = ({holder}.ty(), {holder}.view());\n", code.witness(input.var));
        }
        let values = lex(&self.values(&body.block, &mut code));
        let result = code.witness(body.result);
        let exported = code.exported(&body.steps);
        let mut steps = Tokens::default();
        body.steps.iter().for_each(|step| self.checked_step(step, &mut code, &mut steps));
        for (index, &var) in program.revealed.iter().enumerate() {
            steps.text(&format!("r::reveal::<{index}, _>({});", code.witness(var)));
        }
        let types = steps::types_program(steps.finish(), &exported);
        let given = lex(&(code.constants() + &given));
        match self.target {
            Target::Check { .. } => quote!(#given #types ::std::process::ExitCode::SUCCESS),
            Target::Run => quote!(r::script(|| { #given #types #values })),
            // Until rustc knows the closure's result, it looks at every earlier `?` again for each statement.
            Target::Macro { .. } => {
                let result = lex(&result);
                quote!(r::attempt(|| {
                    #given #types
                    if false { return r::done((#result, #result.copy(r::View::NULL))); }
                    #values
                }))
            }
        }
    }

    fn is_macro(&self) -> bool {
        matches!(self.target, Target::Macro { .. })
    }
}
