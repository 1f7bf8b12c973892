//! The mended twins for generic Rust.

use rshape::{Apply, Double, Exact, Extent, Mode, VectorOf, base, nat, op, vector};
use std::ops::AddAssign;

type V<N> = VectorOf<Double, N>;

#[test]
fn operator() {
    fn add<N: Extent>(a: &V<N>, b: &V<N>) -> V<N>
    where
        op::Add: Apply<(V<N>, V<N>), Output = V<N>>,
    {
        a + b
    }
    assert_eq!(add(&vector([1.0, 2.0]), &vector([3.0, 4.0])).as_slice(), [4.0, 6.0]);
}

#[test]
fn base_function() {
    fn total<M: Mode>(x: &VectorOf<M>) -> String
    where
        op::Sum: Apply<(VectorOf<M>,)>,
    {
        base::sum(x).to_string()
    }
    assert_eq!(total(&vec![true, true].into()), "[1] 2");
}

#[test]
fn unary_operator() {
    fn negate<N: Extent>(x: &V<N>) -> V<N>
    where
        op::Subtract: Apply<(V<N>,), Output = V<N>>,
    {
        -x
    }
    assert_eq!(negate(&vector([1.0, 2.0])).as_slice(), [-1.0, -2.0]);
}

#[test]
fn assignment() {
    fn shift<N: Extent>(x: &mut V<N>, by: &V<N>)
    where
        V<N>: for<'b> AddAssign<&'b V<N>>,
    {
        *x += by;
    }
    let mut x = vector([1.0, 2.0]);
    shift(&mut x, &vector([3.0, 4.0]));
    assert_eq!(x.as_slice(), [4.0, 6.0]);
}

#[test]
fn zeros() {
    fn origin<N: Exact>() -> V<N> {
        V::<N>::zeros()
    }
    assert_eq!(origin::<nat!(2)>().as_slice(), [0.0, 0.0]);
}

#[test]
fn r_code() {
    fn shifted<N: Extent>(x: &V<N>) -> VectorOf<Double> {
        let x = x.clone().forget_length();
        rshape::r_into! { x + c(1, 2) }
    }
    assert_eq!(shifted(&rshape::vector([1.0, 1.0])).as_slice(), [2.0, 3.0]);
}
