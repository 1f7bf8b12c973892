//! The faults of `non-conformable-product`.

use rshape::base::{diag, gt, matmul, matrix};
use rshape::{Missing, Operation, int, op, r, vector};

fn non_conformable_product_in_r() {
    r! {
        m <- matrix(1, 2, 3)
        m %*% m
    };
}

fn non_conformable_product_in_rust() {
    let m = matrix(1.0, int::<2>(), int::<3>());
    let _ = matmul(&m, &m);
}

fn non_conformable_inner_in_r() {
    let data = vec![1.0; 6];
    r! { matrix(data, ncol = 3) %*% matrix(1, 2, 2) };
}

fn non_conformable_inner_in_rust() {
    let data = matrix(vec![1.0; 6], Missing, int::<3>());
    let _ = matmul(data, matrix(1.0, int::<2>(), int::<2>()));
}

fn non_conformable_bound_in_r() {
    r! {
        x <- c(1.5, 2.5)
        matrix(1, 2, 3) %*% x[x > 0]
    };
}

fn non_conformable_bound_in_rust() {
    let x = vector([1.5, 2.5]);
    let _ = matmul(matrix(1.0, int::<2>(), int::<3>()), x.at(gt(&x, 0.0)));
}

fn incompatible_rows_in_r() {
    r! { cov(c(1, 2, 3), c(2, 4)) };
}

fn incompatible_rows_in_rust() {
    let _ = op::Cov.call(([1.0, 2.0, 3.0], [2.0, 4.0]));
}

fn incompatible_system_in_r() {
    r! { solve(diag(2), c(1, 2, 3)) };
}

fn incompatible_system_in_rust() {
    let _ = op::Solve.call((diag(int::<2>()), [1.0, 2.0, 3.0]));
}

fn incompatible_sides_in_r() {
    let data = vec![1.0; 6];
    r! { solve(diag(2), matrix(data, nrow = 3)) };
}

fn incompatible_sides_in_rust() {
    let _ = op::Solve.call((diag(int::<2>()), matrix(vec![1.0; 6], int::<3>(), Missing)));
}

fn main() {}
