//! The amounts were typed into a form, so they are strings. Add them up as numbers.
//!
//! R's conversions are `as.logical`, `as.integer`, `as.numeric` and `as.character`.

use rshape::{Double, Scalar, r};

pub fn total(amounts: [&str; 3]) -> Scalar<Double> {
    r! { sum(as.numeric(amounts)) }
}
