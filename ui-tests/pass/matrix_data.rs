//! The mended twins for `matrix-data`.

use rshape::base::{matrix, seq_len};
use rshape::{Missing, int, r};

#[test]
fn uneven_rows_in_r() {
    let value = r! { matrix(1:6, nrow = 2) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    3    5\n[2,]    2    4    6");
}

#[test]
fn uneven_rows_in_rust() {
    let value = matrix(seq_len(int::<6>()), int::<2>(), Missing);
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    3    5\n[2,]    2    4    6");
}

#[test]
fn uneven_columns_in_r() {
    let value = r! { matrix(1:6, 2, 3) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    3    5\n[2,]    2    4    6");
}

#[test]
fn uneven_columns_in_rust() {
    let value = matrix(seq_len(int::<6>()), int::<2>(), int::<3>());
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    3    5\n[2,]    2    4    6");
}

#[test]
fn data_differs_in_r() {
    let value = r! { matrix(1:8, 2, 4) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3] [,4]\n[1,]    1    3    5    7\n[2,]    2    4    6    8");
}

#[test]
fn data_differs_in_rust() {
    let value = matrix(seq_len(int::<8>()), int::<2>(), int::<4>());
    assert_eq!(value.to_string(), "     [,1] [,2] [,3] [,4]\n[1,]    1    3    5    7\n[2,]    2    4    6    8");
}

#[test]
fn empty_data_in_r() {
    let value = r! { matrix(0, 2, 2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    0\n[2,]    0    0");
}

#[test]
fn empty_data_in_rust() {
    let value = matrix(0.0, int::<2>(), int::<2>());
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    0\n[2,]    0    0");
}

#[test]
fn data_for_nothing_in_r() {
    let value = r! { matrix(1:2, 1, 2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    2");
}

#[test]
fn data_for_nothing_in_rust() {
    let value = matrix([1, 2], int::<1>(), int::<2>());
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    2");
}

#[test]
fn data_too_long_in_r() {
    let value = r! {
        matrix(1:2, 1)
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    2");
}

#[test]
fn data_too_long_in_rust() {
    let value = matrix([1, 2], int::<1>(), Missing);
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    2");
}
