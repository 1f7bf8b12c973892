//! Six readings: the morning's and then the evening's, for three days. Make a matrix with one row for each day.
//!
//! `matrix(data, nrow)` has a proposition of its own, and fills by column unless it is given `byrow = TRUE`.

use rshape::{Double, Matrix, r};

pub fn by_day(readings: [f64; 6]) -> Matrix<Double, 3, 2> {
    r! { matrix(readings, 4) }
}
