//! A sale: every second item is half price, so the second and the fourth. Mend the R.

use rshape::{Double, Vector, r};

pub fn sale(prices: [f64; 4]) -> Vector<Double, 4> {
    r! { prices * c(1, 0.5, 1) }
}
