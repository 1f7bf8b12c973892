//! The mended twins for `bind-mismatch`.

use rshape::base::{cbind, matrix, rbind};
use rshape::{int, r};

#[test]
fn bound_rows_in_r() {
    let value = r! { rbind(matrix(1, 1, 2), matrix(1, 2, 2)) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    1\n[2,]    1    1\n[3,]    1    1");
}

#[test]
fn bound_rows_in_rust() {
    let value = rbind((matrix(1.0, int::<1>(), int::<2>()), matrix(1.0, int::<2>(), int::<2>())));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    1\n[2,]    1    1\n[3,]    1    1");
}

#[test]
fn bound_columns_in_r() {
    let value = r! { cbind(matrix(1, 2, 1), matrix(1, 2, 2)) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    1    1\n[2,]    1    1    1");
}

#[test]
fn bound_columns_in_rust() {
    let value = cbind((matrix(1.0, int::<2>(), int::<1>()), matrix(1.0, int::<2>(), int::<2>())));
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    1    1\n[2,]    1    1    1");
}

#[test]
fn uneven_bound_rows_in_r() {
    let value = r! { cbind(1:3, 4:6) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    4\n[2,]    2    5\n[3,]    3    6");
}

#[test]
fn uneven_bound_rows_in_rust() {
    let value = cbind(([1, 2, 3], [4, 5, 6]));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    4\n[2,]    2    5\n[3,]    3    6");
}

#[test]
fn uneven_bound_columns_in_r() {
    let value = r! { rbind(matrix(1, 1, 2), 1:2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    1\n[2,]    1    2");
}

#[test]
fn uneven_bound_columns_in_rust() {
    let value = rbind((matrix(1.0, int::<1>(), int::<2>()), [1, 2]));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    1\n[2,]    1    2");
}
