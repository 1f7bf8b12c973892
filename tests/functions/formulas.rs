//! A body that is one formula has a quick version, which must give what the kernels give.

use rshape::{Double, Error, MatrixOf, VectorOf, r_fn, r_into, vector};

/// Defines a formula, and a twin that has no quick version because `identity` is no part of one.
macro_rules! twins {
    ($(fn $quick:ident, $general:ident $(<$($size:ident),*>)? ($($parameters:tt)*) -> $result:ty { $($body:tt)* })*) => {
        r_fn! {$(
            fn $quick $(<$($size),*>)? ($($parameters)*) -> Result<$result, Error> { $($body)* }
            fn $general $(<$($size),*>)? ($($parameters)*) -> Result<$result, Error> { identity({ $($body)* }) }
        )*}
    };
}

twins! {
    fn chain, chain_twin(a: &[f64], b: &[f64], k: f64) -> Vec<f64> { -a * (b + k)^2 / (k - 0.5) - b^a }
    fn sum_of, sum_twin(a: &MatrixOf<Double>, b: &MatrixOf<Double>) -> MatrixOf<Double> { a + 2 * b }
    fn product, product_twin(a: &MatrixOf<Double>, b: &MatrixOf<Double>) -> MatrixOf<Double> { t(a %*% t(b)) }
    fn applied, applied_twin(a: &MatrixOf<Double>, x: &[f64]) -> Vec<f64> { drop(a %*% x) }
    fn from_left, from_left_twin(a: &MatrixOf<Double>, x: &[f64]) -> MatrixOf<Double> { x %*% a + crossprod(x, a) }
    fn ridge, ridge_twin<N, P>(x: &MatrixOf<Double, N, P>, k: f64) -> MatrixOf<Double, P, N> {
        k <- k / N; gram <- crossprod(x) + k * diag(P); solve(gram) %*% t(x)
    }
}

r_fn! {
    fn square<N>(x: &MatrixOf<Double, N, N>) -> Result<MatrixOf<Double, N, N>, Error> { x %*% x }
    fn as_long<N>(x: &VectorOf<Double, N>, y: &[f64]) -> Result<VectorOf<Double, N>, Error> { y * 2 }
    fn area<N>(x: &VectorOf<Double, N>) -> f64 { N * N }
    fn line(x: f64) -> f64 { 2 * x + 1 }
}

fn cells(count: usize) -> Vec<f64> {
    (0..count).map(|at| [1.5, -2.0, 0.0, 0.7, -0.0, 3.0, 1e-3][at * at % 7] + (at / 7) as f64).collect()
}

fn matrices() -> impl Iterator<Item = MatrixOf<Double>> {
    (0..36).map(|at| MatrixOf::from_columns(at / 6, at % 6, cells(at / 6 * (at % 6))).unwrap())
}

/// Every digit and the sign of each zero, or the error's words.
fn said<T: std::fmt::Debug>(result: Result<T, Error>, cells: impl Fn(&T) -> &[f64]) -> String {
    result.map_or_else(|error| error.message().to_owned(), |value| format!("{value:?} {:?}", cells(&value)))
}

#[test]
fn chains_agree_at_all_lengths() {
    let lengths = [0, 1, 2, 3, 4, 16, 40];
    for (a, b) in lengths.into_iter().flat_map(|a| lengths.map(|b| (cells(a), cells(b)))) {
        let [quick, general] = [chain(&a, &b, 2.0), chain_twin(&a, &b, 2.0)].map(|it| said(it, |_| &[]));
        assert_eq!(quick, general);
    }
}

#[test]
fn matrices_agree_at_all_small_sizes() {
    let agree =
        |quick, general| assert_eq!(said(quick, MatrixOf::as_slice), said(general, MatrixOf::<Double>::as_slice));
    for a in matrices() {
        for b in matrices() {
            agree(sum_of(&a, &b), sum_twin(&a, &b));
            agree(product(&a, &b), product_twin(&a, &b));
        }
        for x in (0..6).map(cells) {
            assert_eq!(said(applied(&a, &x), |_| &[]), said(applied_twin(&a, &x), |_| &[]));
            agree(from_left(&a, &x), from_left_twin(&a, &x));
        }
        for k in [0.0, 0.25] {
            agree(ridge(&a, k), ridge_twin(&a, k));
        }
    }
}

#[test]
fn names_are_kept() {
    let named: MatrixOf<Double> = r_into! { matrix(c(1, 2, 3, 4), 2, dimnames = list(c("a", "b"), c("x", "y"))) };
    assert_eq!(square(&named).unwrap().to_string(), "   x  y\na  7 15\nb 10 22");
}

#[test]
fn the_signature_is_still_checked() {
    let wide: MatrixOf<Double> = r_into! { matrix(1, 1, 2) };
    assert!(square(&wide).unwrap_err().message().contains("argument 1"));
    assert_eq!(as_long(&vector([0.0, 0.0]), &[1.0, 2.0]).unwrap(), vector([2.0, 4.0]));
    let three = VectorOf::<Double>::from(cells(3));
    assert!(as_long(&three, &[1.0, 2.0]).unwrap_err().message().contains("result"));
}

#[test]
fn a_size_is_an_integer_that_may_overflow() {
    assert_eq!((line(3.0), area(&vector([1.0, 2.0, 3.0]))), (7.0, 9.0));
    assert!(area(&VectorOf::<Double>::from(vec![0.0; 50_000])).is_nan());
}
