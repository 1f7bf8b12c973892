//! The mended twins for `signature-result`.

use rshape::{Double, Integer, Matrix, MatrixOf, Vector, VectorOf, r, r_fn, r_into, rows, vector};

#[test]
fn result_length_in_rust() {
    r_fn! {
        fn changes<N>(x: &VectorOf<Double, N>) -> VectorOf<Double, N> { c(0, diff(x)) }
    }
    let value = changes(&vector([1.0, 4.0]));
    assert_eq!(value.to_string(), "[1] 0 3");
}

#[test]
fn result_length_in_r() {
    let value = r! {
        # rshape: (x: double[n, p]) -> double[p]
        centre <- function(x) colMeans(x)
        centre(cbind(1, 2))
    };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn result_matrix_in_rust() {
    let value: Matrix<Double, 128, 784> = r_into! { matrix(0, 128, 784) };
    assert_eq!(value.dim(), [128, 784]);
}

#[test]
fn result_matrix_in_r() {
    let value = r! {
        # rshape: (x: double[n, p]) -> double[p, p]
        gram <- function(x) t(x) %*% x
        gram(rbind(1, 2))
    };
    assert_eq!(value.to_string(), "     [,1]\n[1,]    5");
}

#[test]
fn result_extent_in_rust() {
    let value: MatrixOf<Double, rshape::nat!(1)> = r_into! { cbind(1, 2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    2");
}

#[test]
fn result_extent_in_r() {
    let value = r! {
        # rshape: (x: double[n]) -> double[1, ?]
        lay <- function(x) rbind(x + 0)
        lay(c(1, 2))
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    2");
}

#[test]
fn result_rank_in_rust() {
    let value: Vector<Double, 2> = r_into! { drop(diag(2) %*% c(1, 2)) };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn result_rank_in_r() {
    let value = r! {
        # rshape: (x: double[n, p]) -> double[n, 1]
        first <- function(x) x[, 1, drop = FALSE]
        first(cbind(1, 2))
    };
    assert_eq!(value.to_string(), "     [,1]\n[1,]    1");
}

#[test]
fn result_mode_in_rust() {
    let value: Vector<Integer, 1> = r_into! { 1L };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn result_mode_in_r() {
    let value = r! {
        # rshape: (x: double[n]) -> logical[n]
        positive <- function(x) x > 0
        positive(2)
    };
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn diagonal_of_one_in_rust() {
    r_fn! {
        fn scaled<N, P>(x: &MatrixOf<Double, N, P>, d: &VectorOf<Double, P>) -> MatrixOf<Double, N, P> { x %*% diag(d, P) }
    }
    let value = scaled(&rows([[1.0]]), &vector([3.0]));
    assert_eq!(value.to_string(), "     [,1]\n[1,]    3");
}

#[test]
fn diagonal_of_one_in_r() {
    let value = r! {
        # rshape: (d: double[n]) -> double[n, n]
        spread <- function(d) diag(d, length(d))
        spread(3)
    };
    assert_eq!(value.to_string(), "     [,1]\n[1,]    3");
}

#[test]
fn counterexample() {
    r_fn! {
        fn gram<N, P>(x: &MatrixOf<Double, N, P>) -> MatrixOf<Double, P, P> { t(x) %*% x }
    }
    let value = gram(&rows([[1.0], [2.0]]));
    assert_eq!(value.to_string(), "     [,1]\n[1,]    5");
}

#[test]
fn counterexample_in_a_loop() {
    r_fn! {
        fn total<N, P>(x: &MatrixOf<Double, N, P>) -> f64 {
            s <- 0
            for (i in 1:nrow(x)) s <- s + sum(x[i, ])
            s
        }
    }
    let value = total(&rows([[1.0, 2.0]]));
    assert_eq!(value.to_string(), "3");
}

#[test]
fn generic_type() {
    fn zeros() -> Vector<Double, 2> {
        r_into! { numeric(2) }
    }
    let value: Vector<Double, 2> = zeros();
    assert_eq!(value.to_string(), "[1] 0 0");
}
