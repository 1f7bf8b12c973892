//! The procedural macros of rshape. Depend on `rshape`, which re-exports and documents them.

mod cursor;
mod derive;
mod embed;
mod generate;
mod sources;

use proc_macro::TokenStream;
use rshape_translate::{Gives, Target};

/// Declares the library's faults.
#[doc(hidden)]
#[proc_macro]
pub fn faults(input: TokenStream) -> TokenStream {
    generate::finish(generate::faults::expand(input.into()))
}

/// R as an expression.
#[proc_macro]
pub fn r(input: TokenStream) -> TokenStream {
    embed::inline(input, Target::Macro { fallible: false, gives: Gives::Found })
}

/// R as an expression that yields a `Result`.
#[proc_macro]
pub fn try_r(input: TokenStream) -> TokenStream {
    embed::inline(input, Target::Macro { fallible: true, gives: Gives::Found })
}

/// R as an expression of the type that the Rust around it asks for.
#[proc_macro]
pub fn r_into(input: TokenStream) -> TokenStream {
    embed::inline(input, Target::Macro { fallible: false, gives: Gives::Stated })
}

/// The same, in a `Result`.
#[proc_macro]
pub fn try_r_into(input: TokenStream) -> TokenStream {
    embed::inline(input, Target::Macro { fallible: true, gives: Gives::Stated })
}

/// Rust functions with bodies in R.
#[proc_macro]
pub fn r_fn(input: TokenStream) -> TokenStream {
    embed::function::expand(input.into()).into()
}

/// R as an expression whose type keeps its known contents.
#[proc_macro]
pub fn known(input: TokenStream) -> TokenStream {
    embed::inline(input, Target::Macro { fallible: false, gives: Gives::Known })
}

/// A file of R as an expression.
#[proc_macro]
pub fn include_r(input: TokenStream) -> TokenStream {
    embed::include(input, Target::Macro { fallible: false, gives: Gives::Found })
}

/// Items or statements in which R may be written `r!< ... >`.
#[proc_macro]
pub fn with_r(input: TokenStream) -> TokenStream {
    embed::angle::expand(input)
}

/// A whole number as a type.
#[proc_macro]
pub fn nat(input: TokenStream) -> TokenStream {
    embed::nat::expand(input)
}

/// A name as a type.
#[proc_macro]
pub fn name(input: TokenStream) -> TokenStream {
    derive::name(input.into()).into()
}

/// A struct as an R list.
#[proc_macro_derive(Record, attributes(record))]
pub fn record(input: TokenStream) -> TokenStream {
    derive::record(input.into()).into()
}

/// Lists the library's own files.
#[doc(hidden)]
#[proc_macro]
pub fn sources(_input: TokenStream) -> TokenStream {
    sources::expand().into()
}

/// Declares the library's type-level functions.
#[doc(hidden)]
#[proc_macro]
pub fn type_fn(input: TokenStream) -> TokenStream {
    generate::finish(generate::type_fn::expand(input.into()))
}

/// The tag of the constructor with this name.
#[doc(hidden)]
#[proc_macro]
pub fn tag(name: TokenStream) -> TokenStream {
    generate::type_fn::tag_of(&name.to_string()).into()
}

/// Writes the library's table from numerals to decimal digits.
#[doc(hidden)]
#[proc_macro]
pub fn digit_groups(_: TokenStream) -> TokenStream {
    generate::faults::digit_groups().into()
}

/// Numbers the base functions that a fault can name.
#[doc(hidden)]
#[proc_macro]
pub fn function_numbers(_: TokenStream) -> TokenStream {
    generate::faults::function_numbers().into()
}

/// Writes the rule of each base function.
#[doc(hidden)]
#[proc_macro]
pub fn base_rules(_: TokenStream) -> TokenStream {
    generate::finish(generate::base::rules())
}

/// Writes the type that stands for each base function.
#[doc(hidden)]
#[proc_macro]
pub fn base_operations(_: TokenStream) -> TokenStream {
    generate::finish(generate::base::operations())
}

/// Writes the Rust function for each base function.
#[doc(hidden)]
#[proc_macro]
pub fn base_functions(_: TokenStream) -> TokenStream {
    generate::base::functions().into()
}
