use rshape::typenum::Sum;
use std::ops::Add;

fn commutes<N: Add<M>, M: Add<N>>(sum: Sum<N, M>) -> Sum<M, N> {
    sum
}

fn main() {}
