//! The functions of `r_fn!` as R code sees them. The library's `macro_support/shared.rs` says how they are found.

use super::tokens::{lex, respan};
use super::{signature, types};
use crate::problem::Problem;
use crate::signature::Signature;
use crate::translation::Host;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

/// The statement that binds `variable` to the function that `problem` is about, or has rustc report the problem.
pub fn probe(variable: &Ident, name: &str, problem: &Problem, host: &dyn Host) -> TokenStream {
    let (message, span) = (problem.message.replace('{', "{{").replace('}', "}}"), host.span(problem.place));
    let label = match host.has_spans() {
        true => "no such function".to_owned(),
        false => format!("on R line {}", host.location(problem.place).line),
    };
    let note = format!(
        "R code finds a function of `rshape::r_fn!` that is in scope; if a Rust variable holds the function, write `({name})(x)`"
    );
    let method = Ident::new(&crate::tree_facts::shared_name(name), Span::call_site());
    let (operator, blame) = (respan(lex("<<"), span), Span::call_site().located_at(span));
    let [fault, check] = ["let () = fault", "r::NO_SIZES.check_at::<()>();"].map(|text| respan(lex(text), blame));
    let passes = "impl<Nobody: Found> r::Shl<r::Check<(), (), Nobody>> for NotFound { type Output = (); fn shl(self, _: r::Check<(), (), Nobody>) {} }";
    let passes = respan(lex(passes), span);
    quote! {
        #[allow(non_snake_case, non_local_definitions, dead_code, clippy::all, clippy::pedantic)]
        let #variable = {
            use ::rshape::__private as r;
            #[diagnostic::on_unimplemented(message = #message, label = #label, note = #note)]
            trait Found {}
            #[diagnostic::do_not_recommend]
            impl Found for u8 {}
            struct NotFound {}
            #passes
            trait Otherwise {
                fn #method(&self) -> (r::Absent, NotFound) {
                    (r::Absent, NotFound {})
                }
            }
            impl Otherwise for &r::InScope {}
            let (function, fault) = (&r::InScope).#method();
            #fault #operator #check
            function
        };
    }
}

/// The rule of a function with this signature, and the type of its formals. Both need `r` to name the macro support.
pub fn rule_of(stated: &Signature, formals: &[String]) -> [TokenStream; 2] {
    let kinds = types::list(formals.iter().map(|name| format!("r::Formal<{}>", types::text(name))));
    [lex(&format!("r::SharedCall<{}>", signature::spell(stated, formals, true))), lex(&kinds)]
}
