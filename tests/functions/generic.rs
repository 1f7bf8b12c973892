//! Functions that are generic in their sizes, called from Rust.

use rshape::extent::Sum;
use rshape::typenum::{U2, U3};
use rshape::{
    Array, Array3, AtMost, Character, Double, Extent, HList, Integer, Logical, Matrix, MatrixOf, Scalar, Unknown,
    Vector, VectorOf, nat, r, r_fn, rows, vector,
};

r_fn! {
    #[proved]
    pub fn ridge<N, P>(x: &MatrixOf<Double, N, P>, y: &VectorOf<Double, N>, lambda: f64) -> VectorOf<Double, P> {
        drop(solve(t(x) %*% x + lambda * diag(ncol(x)), t(x) %*% y))
    }
    pub fn join<N, M>(a: &VectorOf<Double, N>, b: &VectorOf<Double, M>) -> VectorOf<Double, N + M> { c(b, a) }
}

#[test]
fn the_sizes_of_the_result_come_from_the_arguments() {
    let beta: Vector<Double, 2> = ridge(&rows([[1.0, 0.0], [0.0, 1.0], [0.0, 0.0]]), &vector([4.0, 6.0, 9.0]), 1.0);
    assert_eq!(beta.as_slice(), [2.0, 3.0]);
    let joined: Vector<Double, 3> = join(&vector([1.0]), &beta);
    assert_eq!(joined.as_slice(), [2.0, 3.0, 1.0]);
    let vague: VectorOf<Double> = join(&VectorOf::from(vec![1.0]), &beta);
    assert_eq!(vague.len(), 3);
}

#[test]
fn generic_callers_need_no_bounds() {
    fn padded<N: Extent, P: Extent>(
        x: &MatrixOf<Double, N, P>,
        y: &VectorOf<Double, N>,
    ) -> VectorOf<Double, Sum<P, N>> {
        join(&ridge(x, y, 0.0), y)
    }
    assert_eq!(padded(&rows([[2.0], [0.0]]), &vector([4.0, 1.0])), vector([4.0, 1.0, 2.0]));
}

#[test]
fn const_parameters_are_inferred() {
    r_fn! {
        fn product<const N: usize, const K: usize>(a: &Matrix<Double, N, K>, b: &Vector<Double, K>) -> Vector<Double, N> {
            drop(a %*% b)
        }
        fn steps<const N: usize>(x: [f64; N]) -> VectorOf<Double, N - 1> where N >= 2 { diff(x) }
        fn counted<const N: usize>() -> Vector<Integer, N> { seq_len(N) }
    }
    assert_eq!(product(&rows([[1.0, 2.0]; 3]), &vector([1.0, 1.0])), vector([3.0; 3]));
    assert_eq!(steps([1.0, 4.0, 9.0]), vector([3.0, 5.0]));
    assert_eq!(counted::<2>(), vector([1, 2]));
    let inferred: Vector<Integer, 3> = counted();
    assert_eq!(inferred.as_slice(), [1, 2, 3]);
}

#[test]
fn the_body_reads_sizes_as_numbers() {
    r_fn! {
        fn eye<N>() -> MatrixOf<Double, N, N> { diag(N) }
        fn flat<I, J, K>(a: &Array3<Double, I, J, K>) -> MatrixOf<Double, I, J * K> { matrix(a, I, J * K) }
        fn last<N>(x: &VectorOf<Character, N>) -> String { x[N] }
    }
    assert_eq!(eye::<U2>(), rows([[1.0, 0.0], [0.0, 1.0]]));
    let a: Array3<Double, 2, 3, 2> = r! { array(0, c(2, 3, 2)) };
    let m: Matrix<Double, 2, 6> = flat(&a);
    assert_eq!((m.dim(), &*last(&vector(["a", "b"]))), (&[2, 6][..], "b"));
}

#[test]
fn extents_may_be_numbers_bounds_or_unknown() {
    r_fn! {
        fn cross(a: &Vector<Double, 3>, b: VectorOf<Double, U3>) -> VectorOf<Double, nat!(3)> {
            a[c(2, 3, 1)] * b[c(3, 1, 2)] - a[c(3, 1, 2)] * b[c(2, 3, 1)]
        }
        fn positive<N>(x: &VectorOf<Double, N>) -> VectorOf<Double, AtMost<N>> { x[x > 0] }
        fn any_na(x: &MatrixOf<Double, Unknown, Unknown>) -> Scalar<Logical> { anyNA(x) }
        fn diagonal<N, P>(x: &Array<Double, HList![N, P]>) -> VectorOf<Double, min(N, P)> { diag(x) }
    }
    assert_eq!(cross(&vector([1.0, 0.0, 0.0]), vector([0.0, 1.0, 0.0])), vector([0.0, 0.0, 1.0]));
    let kept: VectorOf<Double, AtMost<U2>> = positive(&vector([1.0, -1.0]));
    assert_eq!(kept.as_slice(), [1.0]);
    assert_eq!(any_na(&rows([[1.0]])).scalar(), Some(false));
    assert_eq!(diagonal(&rows([[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]])), vector([1.0, 5.0]));
}

#[test]
fn plain_rust_types_go_in_and_out() {
    const OFFSET: f64 = 0.5;
    r_fn! {
        fn fib(n: i32) -> i32 { if (n < 2L) return(n); fib(n - 1L) + fib(n - 2L) }
        fn leading(x: &[f64], k: usize, negated: bool) -> Vec<f64> { (if (negated) -x else x)[1:k] + OFFSET }
        fn letters_in(word: &str) -> usize { nchar(word) }
        fn insist(holds: bool) { stopifnot(holds) }
    }
    assert_eq!((fib(10), letters_in("four")), (55, 4));
    assert_eq!(leading(&[1.0, 2.0, 3.0], 2, true), [-0.5, -1.5]);
    insist(true);
}

#[test]
fn attributes_and_visibility_pass_through() {
    mod inner {
        rshape::r_fn! {
            /// The one that is compiled.
            #[cfg(test)]
            #[must_use]
            pub(super) fn answer() -> f64 { 42 }

            #[cfg(not(test))]
            pub(super) fn answer() -> f64 { 0 }
        }
    }
    assert_eq!(inner::answer(), 42.0);
}

#[test]
fn a_macro_can_write_a_definition() {
    macro_rules! twice {
        ($visibility:vis $name:ident, $type:ty) => {
            r_fn! { $visibility fn $name(x: $type) -> $type { x + x } }
        };
    }
    twice!(pub doubled, Vector<Integer, 2>);
    assert_eq!(doubled(vector([1, 2])), vector([2, 4]));
}
