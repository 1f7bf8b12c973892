//! Calls of the functions that signature files describe.
//!
//! A line is a claim: "if the arguments have these forms, R gives this, or fails so". `form` is the language, `fit` asks
//! whether an argument surely has a form, and `call` follows the first line that surely fits. Where none does, the
//! result is unknown. That is the other way round from a signature, which refuses what does not fit: R's own functions
//! take far more than anyone would list.

mod call;
mod fit;
mod form;
mod formula;
mod result;

pub use call::*;
pub use fit::*;
pub use form::*;
pub use formula::*;
pub use result::*;
