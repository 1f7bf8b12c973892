//! Sizes: whole numbers that may be variables, such as `n - k + 1`.
//!
//! A size is a `Number` or a `Poly`. Normal forms decide equality, and the variables' bounds decide order.

mod bounds;
mod division;
mod order;
mod polynomial;

pub use bounds::*;
pub use division::*;
pub use order::*;
pub use polynomial::*;
