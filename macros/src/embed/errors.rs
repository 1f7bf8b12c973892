//! Compile errors.

use proc_macro::Span;
use proc_macro2::TokenStream;
use quote::quote_spanned;
use rshape_translate::problem::Problem;

/// An error that underlines one token.
pub fn error_at(span: Span, message: &str) -> TokenStream {
    error_between(span, span, message)
}

/// An error that underlines everything from `first` to `last`. Stable Rust cannot join spans, but rustc joins those of
/// a macro call's first and last tokens.
pub fn error_between(first: Span, last: Span, message: &str) -> TokenStream {
    let mut error = quote_spanned!(first.into()=> ::core::compile_error!);
    error.extend(quote_spanned!(last.into()=> (#message)));
    error
}

/// The problem's headline, then `context`, then its hint.
pub fn describe(problem: &Problem, context: &str) -> String {
    let hint = problem.hint.as_ref().map(|hint| format!("\nhelp: {hint}")).unwrap_or_default();
    format!("{}{context}{hint}", problem.message)
}
