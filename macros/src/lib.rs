//! The procedural macros of rshape. Depend on `rshape`, which re-exports and documents them.

mod generate;

use proc_macro::TokenStream;

/// Declares the library's faults.
#[doc(hidden)]
#[proc_macro]
pub fn faults(input: TokenStream) -> TokenStream {
    generate::finish(generate::faults::expand(input.into()))
}
