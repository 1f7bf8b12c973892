//! The faults of `signature-call`.

use rshape::{Double, Extent, MatrixOf, Vector, VectorOf, r, r_fn, rows, vector};

fn argument_length_in_rust() {
    r_fn! {
        fn dot<N>(a: &VectorOf<Double, N>, b: &VectorOf<Double, N>) -> f64 { sum(a * b) }
    }
    let _ = dot(&vector([1.0, 2.0]), &vector([1.0, 2.0, 3.0, 4.0]));
}

fn argument_length_in_r() {
    let _ = r! {
        # rshape: (a: double[n], b: double[n]) -> double[1]
        dot <- function(a, b) sum(a * b)
        dot(c(1, 2), c(1, 2, 3, 4))
    };
}

fn argument_extent_in_rust() {
    r_fn! {
        fn trace<N>(x: &MatrixOf<Double, N, N>) -> f64 { sum(diag(x)) }
    }
    let _ = trace(&rows([[1.0, 2.0]]));
}

fn argument_extent_in_r() {
    let _ = r! {
        # rshape: (x: double[n, n]) -> double[1]
        total <- function(x) sum(diag(x))
        total(matrix(1, 2, 3))
    };
}

fn argument_rank_in_r() {
    let _ = r! {
        # rshape: (x: double[n, p]) -> double[p]
        centre <- function(x) colMeans(x)
        centre(c(1, 2))
    };
}

fn argument_mode_in_r() {
    let _ = r! {
        # rshape: (x: double[n]) -> double[n]
        twice <- function(x) 2 * x
        twice("1")
    };
}

fn empty_size_in_r() {
    let _ = r! {
        # rshape: (x: double[n]) -> double[1]
        total <- function(x) sum(x)
        total(numeric(0))
    };
}

fn unmet_condition_in_r() {
    let _ = r! {
        # rshape: (x: double[n], k: size) -> double[k] where k <= n
        leading <- function(x, k) x[1:k]
        leading(c(5, 6), 3)
    };
}

// says: argument 2 has length 3, not 2
fn shared_function() {
    r_fn! {
        fn dot<N>(a: &VectorOf<Double, N>, b: &VectorOf<Double, N>) -> f64 { sum(a * b) }
    }
    let _ = r! { dot(c(1, 2), 1:3) };
}

// says: the extent `M` is not known to be `N`
fn two_parameters() {
    r_fn! {
        fn dot<N>(a: &VectorOf<Double, N>, b: &VectorOf<Double, N>) -> f64 { sum(a * b) }
    }
    fn both<N: Extent, M: Extent>(a: &VectorOf<Double, N>, b: &VectorOf<Double, M>) -> f64 {
        dot(a, b)
    }
    let _ = both(&vector([1.0]), &vector([2.0]));
}

// says: a const parameter cannot stand for the extent
fn const_parameter() {
    r_fn! {
        fn total<const N: usize>(x: &Vector<Double, N>) -> f64 { sum(x) }
    }
    let _ = total(&VectorOf::from(vec![1.0]));
}

fn main() {}
