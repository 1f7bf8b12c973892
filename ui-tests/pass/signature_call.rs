//! The mended twins for `signature-call`.

use rshape::{Double, Extent, MatrixOf, Vector, VectorOf, r, r_fn, rows, vector};

#[test]
fn argument_length_in_rust() {
    r_fn! {
        fn dot<N>(a: &VectorOf<Double, N>, b: &VectorOf<Double, N>) -> f64 { sum(a * b) }
    }
    let value = dot(&vector([1.0, 2.0]), &vector([1.0, 2.0]));
    assert_eq!(value.to_string(), "5");
}

#[test]
fn argument_length_in_r() {
    let value = r! {
        # rshape: (a: double[n], b: double[n]) -> double[1]
        dot <- function(a, b) sum(a * b)
        dot(c(1, 2), c(1, 2))
    };
    assert_eq!(value.to_string(), "[1] 5");
}

#[test]
fn argument_extent_in_rust() {
    r_fn! {
        fn trace<N>(x: &MatrixOf<Double, N, N>) -> f64 { sum(diag(x)) }
    }
    let value = trace(&rows([[1.0]]));
    assert_eq!(value.to_string(), "1");
}

#[test]
fn argument_extent_in_r() {
    let value = r! {
        # rshape: (x: double[n, n]) -> double[1]
        total <- function(x) sum(diag(x))
        total(matrix(1, 2, 2))
    };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn argument_rank_in_r() {
    let value = r! {
        # rshape: (x: double[n, p]) -> double[p]
        centre <- function(x) colMeans(x)
        centre(cbind(1, 2))
    };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn argument_mode_in_r() {
    let value = r! {
        # rshape: (x: double[n]) -> double[n]
        twice <- function(x) 2 * x
        twice(1L)
    };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn empty_size_in_r() {
    let value = r! {
        # rshape: (x: double[n]) -> double[1] where n >= 0
        total <- function(x) sum(x)
        total(numeric(0))
    };
    assert_eq!(value.to_string(), "[1] 0");
}

#[test]
fn unmet_condition_in_r() {
    let value = r! {
        # rshape: (x: double[n], k: size) -> double[k] where k <= n
        leading <- function(x, k) x[1:k]
        leading(c(5, 6), 1)
    };
    assert_eq!(value.to_string(), "[1] 5");
}

#[test]
fn shared_function() {
    r_fn! {
        fn dot<N>(a: &VectorOf<Double, N>, b: &VectorOf<Double, N>) -> f64 { sum(a * b) }
    }
    let value = r! { dot(c(1, 2), 1:2) };
    assert_eq!(value.to_string(), "[1] 5");
}

#[test]
fn two_parameters() {
    r_fn! {
        fn dot<N>(a: &VectorOf<Double, N>, b: &VectorOf<Double, N>) -> f64 { sum(a * b) }
    }
    fn both<N: Extent>(a: &VectorOf<Double, N>, b: &VectorOf<Double, N>) -> f64 {
        dot(a, b)
    }
    let value = both(&vector([1.0]), &vector([2.0]));
    assert_eq!(value.to_string(), "2");
}

#[test]
fn const_parameter() {
    r_fn! {
        fn total<const N: usize>(x: &Vector<Double, N>) -> f64 { sum(x) }
    }
    let value = total(&vector([1.0]));
    assert_eq!(value.to_string(), "1");
}
