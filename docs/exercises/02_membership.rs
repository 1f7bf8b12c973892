//! Five readings, each with its month. Add up the rain that fell in June, July or August.

use rshape::{Double, Scalar, r};

pub fn summer_rain(month: [i32; 5], rain: [f64; 5]) -> Scalar<Double> {
    r! { sum(rain[month == c(6, 7, 8)]) }
}
