//! Each day's change, as a fraction of that day's price. The first day has no change, so its cell is `NA`.
//!
//! `diff(x)` gives the changes from each cell to the next.

use rshape::{Double, Vector, r};

pub fn change(price: [f64; 4]) -> Vector<Double, 4> {
    r! { c(NA, diff(price)) / price }
}
