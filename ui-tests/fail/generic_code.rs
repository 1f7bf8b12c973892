//! Generic Rust that lacks a bound.

use rshape::{Apply, Double, Extent, Mode, VectorOf, base, op};

type V<N> = VectorOf<Double, N>;

// says: this operation needs a bound
fn operator() {
    fn add<N: Extent>(a: &V<N>, b: &V<N>) -> V<N> {
        a + b
    }
}

// says: this operation needs a bound
// says: this operation needs a bound
fn base_function() {
    fn total<M: Mode>(x: &VectorOf<M>) {
        base::sum(x);
    }
}

// says: cannot apply unary operator `-`
fn unary_operator() {
    fn negate<N: Extent>(x: &V<N>) -> V<N> {
        -x
    }
}

// says: cannot be applied
fn assignment() {
    fn shift<N: Extent>(x: &mut V<N>, by: &V<N>)
    where
        op::Add: Apply<(V<N>, V<N>), Output = V<N>>,
    {
        *x += by;
    }
}

// says: the extent `N` is not known to be one number
fn zeros() {
    fn origin<N: Extent>() -> V<N> {
        V::<N>::zeros()
    }
}

// says: R code cannot do this with a variable of generic type
fn r_code() {
    fn shifted<N: Extent>(x: &V<N>) -> VectorOf<Double> {
        rshape::r! { x + c(1, 2) }
    }
}

fn main() {}
