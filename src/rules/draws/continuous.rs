//! Draws from a distribution: `runif` and `rnorm`.

use crate::rules::prelude::*;

type_fn! {
    /// `n` doubles. The parameters recycle to any length, and R does not warn of a remainder.
    fn Drawn(n, first, second) {
        Parameter(first)?;
        Parameter(second)?;
        let count = DrawCount(n)?;
        Vector(Double, count)
    }

    /// Gives a parameter back unless it cannot be a number.
    fn Parameter(x) {
        if !(x is Missing) && ModeOf(x) is Null | Character | Function { fail InvalidParameter(ModeOf(x)) } else { x }
    }

    /// `runif(3)` draws three numbers, but `runif(c(3, 3))` draws two: one for each element.
    fn DrawCount(n) {
        match LengthOf(n) {
            _ if ModeOf(n) is Null | Function => fail InvalidDrawCount(),
            1 => Size(n, fail InvalidDrawCount()),
            length if MayBe(length, 1) => Unknown,
            length => length,
        }
    }
}
