//! `large_orders` adds up the value of the orders for more than two items. It takes its columns from two tables.
//!
//! Mend the last line, so that rustc knows that the columns have the same rows.

use rshape::{Double, VectorOf, r_fn};

r_fn! {
    #[proved]
    pub fn large_orders<N>(count: &VectorOf<Double, N>, price: &VectorOf<Double, N>) -> f64 {
        orders <- data.frame(count = count, price = price)
        large <- orders[orders$count > 2, ]
        sum(large$count * large$price)
    }
}
