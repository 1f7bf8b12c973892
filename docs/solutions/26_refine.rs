//! Of four readings, exactly two should be positive. The type can only say "at most 4".
//!
//! Check, so that the caller gets either a vector of length 2 or an error.

use rshape::{Double, Error, Vector, r};

pub fn positive_pair(readings: [f64; 4]) -> Result<Vector<Double, 2>, Error> {
    let positive = r! { readings[readings > 0] };
    positive.refine()
}
