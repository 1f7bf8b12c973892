//! Be the type checker: work out the mode of each result, and write it in place of `Null`. Leave the R as it is.
//!
//! The check says only which line is wrong. An editor that shows rustc's errors would tell you more, so look away.

use rshape::{Character, Double, Integer, Logical, Null, Vector, r};

pub fn first() -> Vector<Null, 2> {
    r! { c(TRUE, 2L) }
}

pub fn second() -> Vector<Null, 2> {
    r! { 1:2 / 1L }
}

pub fn third() -> Vector<Null, 3> {
    r! { c(1.5, NA, "2") }
}

pub fn fourth() -> Vector<Null, 2> {
    r! { c("a", "b") == 1 }
}
