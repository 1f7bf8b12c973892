//! `orders` has a row for each of 2 customers, and `prices` a row for each of 4 shops. Both have a column for each of 3
//! goods. What would each customer pay in each shop?
//!
//! There are two faults. Let the extents guide you.

use rshape::{Double, Matrix, r};

pub fn bills(orders: &Matrix<Double, 2, 3>, prices: &Matrix<Double, 4, 3>) -> Matrix<Double, 2, 4> {
    r! { orders %*% t(prices) }
}
