//! A Rust function that is generic in two lengths, with a bound for each operation that it uses.

use rshape::{Apply, Double, Extent, Output, VectorOf, base, op, vector};

type V<N> = VectorOf<Double, N>;
type Weighted<N, W> = Output<op::Multiply, (V<N>, V<W>)>;

/// `sum(x * weights)`. A call with lengths 4 and 3 does not compile, and one with unknown lengths is checked as it runs.
fn weighted_sum<N: Extent, W: Extent>(x: &V<N>, weights: &V<W>) -> Output<op::Sum, (Weighted<N, W>,)>
where
    op::Multiply: Apply<(V<N>, V<W>)>,
    op::Sum: Apply<(Weighted<N, W>,)>,
{
    base::sum(base::multiply(x, weights))
}

fn main() {
    let x = vector([1.0, 2.0, 3.0, 4.0]);
    println!("{}", weighted_sum(&x, &vector([0.0, 1.0])));
    println!("{}", weighted_sum(&x, &VectorOf::from(vec![0.25; 4])));
}
