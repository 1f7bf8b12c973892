//! A slice's length is unknown, so this compiles, and the rule is checked when it runs. There it panics.
//!
//! Give the caller the error instead.

use rshape::{Double, Error, VectorOf, r, try_r};

pub fn weighted(scores: &[f64], weights: &[f64]) -> Result<VectorOf<Double>, Error> {
    Ok(r! { scores * weights })
}
