//! `turnover` gives the value of the stock that came or went on each day. On the first day, all of the stock came.
//!
//! Mend the line that adds the column `moved`, so that it fits the rows of every table.

use rshape::{Double, VectorOf, r_fn};

r_fn! {
    #[proved]
    pub fn turnover<N>(stock: &VectorOf<Double, N>, price: &VectorOf<Double, N>) -> VectorOf<Double, N> {
        days <- data.frame(stock = stock, price = price)
        days$moved <- diff(c(0, days$stock))
        days$moved * days$price
    }
}
