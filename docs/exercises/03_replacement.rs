//! The sensor was off for the second, third and fourth readings. Set those three to 0.
//!
//! `x[positions] <- values` replaces cells, and recycles the values too.

use rshape::{Double, Vector, r};

pub fn blanked(readings: [f64; 5]) -> Vector<Double, 5> {
    r! {
        readings[2:4] <- c(0, 0)
        readings
    }
}
