//! The faults of `signature-result`, and other faults in a body that has a signature.

use rshape::{Double, Integer, Matrix, MatrixOf, Vector, VectorOf, r, r_fn, r_into, rows, vector};

fn result_length_in_rust() {
    r_fn! {
        fn changes<N>(x: &VectorOf<Double, N>) -> VectorOf<Double, N> { diff(x) }
    }
    let _ = changes(&vector([1.0, 4.0]));
}

fn result_length_in_r() {
    let _ = r! {
        # rshape: (x: double[n, p]) -> double[p]
        centre <- function(x) rowMeans(x)
        centre(cbind(1, 2))
    };
}

fn result_matrix_in_rust() {
    let _: Matrix<Double, 128, 784> = r_into! { matrix(0, 784, 128) };
}

fn result_matrix_in_r() {
    let _ = r! {
        # rshape: (x: double[n, p]) -> double[p, p]
        gram <- function(x) x %*% t(x)
        gram(rbind(1, 2))
    };
}

fn result_extent_in_rust() {
    let _: MatrixOf<Double, rshape::nat!(1)> = r_into! { rbind(1, 2) };
}

fn result_extent_in_r() {
    let _ = r! {
        # rshape: (x: double[n]) -> double[1, ?]
        lay <- function(x) cbind(x + 0)
        lay(c(1, 2))
    };
}

fn result_rank_in_rust() {
    let _: Vector<Double, 2> = r_into! { diag(2) %*% c(1, 2) };
}

fn result_rank_in_r() {
    let _ = r! {
        # rshape: (x: double[n, p]) -> double[n, 1]
        first <- function(x) x[, 1]
        first(cbind(1, 2))
    };
}

fn result_mode_in_rust() {
    let _: Vector<Integer, 1> = r_into! { "1" };
}

fn result_mode_in_r() {
    let _ = r! {
        # rshape: (x: double[n]) -> logical[n]
        positive <- function(x) sign(x)
        positive(2)
    };
}

fn diagonal_of_one_in_rust() {
    r_fn! {
        fn scaled<N, P>(x: &MatrixOf<Double, N, P>, d: &VectorOf<Double, P>) -> MatrixOf<Double, N, P> { x %*% diag(d) }
    }
    let _ = scaled(&rows([[1.0]]), &vector([3.0]));
}

fn diagonal_of_one_in_r() {
    let _ = r! {
        # rshape: (d: double[n]) -> double[n, n]
        spread <- function(d) diag(d)
        spread(3)
    };
}

// says: non-conformable arguments, with N = 1, P = 2
fn counterexample() {
    r_fn! {
        fn gram<N, P>(x: &MatrixOf<Double, N, P>) -> MatrixOf<Double, P, P> { x %*% x }
    }
    let _ = gram(&rows([[1.0], [2.0]]));
}

// says: subscript out of bounds, with N = 1, P = 2
fn counterexample_in_a_loop() {
    r_fn! {
        fn total<N, P>(x: &MatrixOf<Double, N, P>) -> f64 {
            s <- 0
            for (i in 1:ncol(x)) s <- s + sum(x[i, ])
            s
        }
    }
    let _ = total(&rows([[1.0, 2.0]]));
}

// says: `r_into!` cannot give this type
fn generic_type() {
    fn zeros<N: rshape::Extent>() -> VectorOf<Double, N> {
        r_into! { numeric(2) }
    }
    let _: Vector<Double, 2> = zeros();
}

fn main() {}
