//! Computing with types: booleans, integers and lists. This layer knows nothing of R.
//!
//! A trait is a *kind*, a type is a value of that kind, and a generic associated type is a function on it. Each such
//! function is total, and its result is declared to have a kind. So functions compose without `where` clauses, and the
//! solver never has to prove anything but kinds.

mod boolean;
mod function;
mod integer;
mod list;
mod natural;
pub mod prelude;
mod tag;
mod term;
#[cfg(test)]
mod tests;
mod text;

pub use boolean::{Bool, False, True};
pub use function::*;
pub use integer::{Int, Minus};
pub use list::*;
pub use natural::Nat;
pub(crate) use tag::tag;
pub use tag::{NameTakenOnce, Tag, Tagged, digit};
pub use term::{Failure, Rule, Term, Thunk};
pub use text::*;

pub(crate) use rshape_macros::type_fn;
pub(crate) use term::term;
