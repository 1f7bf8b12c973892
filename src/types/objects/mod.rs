//! Lists, data frames and factors, and what types know of names.
//!
//! All of it lies in a type's `labels`. An object has the mode `Foreign`, of which the rules of vectors claim nothing, so
//! a rule that drops the labels only knows less.

mod description;
mod join;
mod lookup;

pub use description::*;
pub use join::*;
pub use lookup::*;
