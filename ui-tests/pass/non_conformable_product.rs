//! The mended twins for `non-conformable-product`.

use rshape::base::{diag, gt, matmul, matrix, t};
use rshape::{Missing, Operation, int, op, r, vector};

#[test]
fn non_conformable_product_in_r() {
    let value = r! {
        m <- matrix(1, 2, 3)
        m %*% t(m)
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    3    3\n[2,]    3    3");
}

#[test]
fn non_conformable_product_in_rust() {
    let m = matrix(1.0, int::<2>(), int::<3>());
    let value = matmul(&m, t(&m));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    3    3\n[2,]    3    3");
}

#[test]
fn non_conformable_inner_in_r() {
    let data = vec![1.0; 6];
    let value = r! { matrix(data, ncol = 3) %*% matrix(1, 3, 2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    3    3\n[2,]    3    3");
}

#[test]
fn non_conformable_inner_in_rust() {
    let data = matrix(vec![1.0; 6], Missing, int::<3>());
    let value = matmul(data, matrix(1.0, int::<3>(), int::<2>()));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    3    3\n[2,]    3    3");
}

#[test]
fn non_conformable_bound_in_r() {
    let value = r! {
        x <- c(1.5, 2.5)
        matrix(1, 2, 2) %*% x[x > 0]
    };
    assert_eq!(value.to_string(), "     [,1]\n[1,]    4\n[2,]    4");
}

#[test]
fn non_conformable_bound_in_rust() {
    let x = vector([1.5, 2.5]);
    let value = matmul(matrix(1.0, int::<2>(), int::<2>()), x.at(gt(&x, 0.0)));
    assert_eq!(value.to_string(), "     [,1]\n[1,]    4\n[2,]    4");
}

#[test]
fn incompatible_rows_in_r() {
    let value = r! { cov(c(1, 2, 3), c(2, 4, 6)) };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn incompatible_rows_in_rust() {
    let value = op::Cov.call(([1.0, 2.0, 3.0], [2.0, 4.0, 6.0]));
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn incompatible_system_in_r() {
    let value = r! { solve(diag(2), c(1, 2)) };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn incompatible_system_in_rust() {
    let value = op::Solve.call((diag(int::<2>()), [1.0, 2.0]));
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn incompatible_sides_in_r() {
    let data = vec![1.0; 6];
    let value = r! { solve(diag(2), matrix(data, nrow = 2)) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    1    1\n[2,]    1    1    1");
}

#[test]
fn incompatible_sides_in_rust() {
    let value = op::Solve.call((diag(int::<2>()), matrix(vec![1.0; 6], int::<2>(), Missing)));
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    1    1\n[2,]    1    1    1");
}
