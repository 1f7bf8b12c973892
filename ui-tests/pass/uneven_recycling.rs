//! The mended twins for `uneven-recycling`.

use rshape::base::{mapply, matrix, order, pmax, sprintf, sweep};
use rshape::{int, r, vector};

#[test]
fn uneven_in_r() {
    let value = r! { c(1, 2) + c(1, 2, 3, 4) };
    assert_eq!(value.to_string(), "[1] 2 4 4 6");
}

#[test]
fn uneven_in_rust() {
    let value = vector([1.0, 2.0]) + [1.0, 2.0, 3.0, 4.0];
    assert_eq!(value.to_string(), "[1] 2 4 4 6");
}

#[test]
fn uneven_parallel_in_r() {
    let value = r! { pmax(c(1, 5, 3), c(2, 4, 6)) };
    assert_eq!(value.to_string(), "[1] 2 5 6");
}

#[test]
fn uneven_parallel_in_rust() {
    let value = pmax(([1.0, 5.0, 3.0], [2.0, 4.0, 6.0]));
    assert_eq!(value.to_string(), "[1] 2 5 6");
}

#[test]
fn uneven_mapply_in_r() {
    let value = r! { mapply(function(a, b) a * b, 1:4, 1:2) };
    assert_eq!(value.to_string(), "[1] 1 4 3 8");
}

#[test]
fn uneven_mapply_in_rust() {
    let times = r! { function(a, b) a * b };
    let value = mapply(&times, ([1, 2, 3, 4], [1, 2]));
    assert_eq!(value.to_string(), "[1] 1 4 3 8");
}

#[test]
fn uneven_format_in_r() {
    let value = r! { sprintf("%s%d", c("a", "b"), 1:2) };
    assert_eq!(value.to_string(), r#"[1] "a1" "b2""#);
}

#[test]
fn uneven_format_in_rust() {
    let value = sprintf("%s%d", (["a", "b"], [1, 2]));
    assert_eq!(value.to_string(), r#"[1] "a1" "b2""#);
}

#[test]
fn uneven_sweep_in_r() {
    let value = r! { sweep(matrix(1, 2, 3), 1, c(1, 2)) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    0    0    0\n[2,]   -1   -1   -1");
}

#[test]
fn uneven_sweep_in_rust() {
    let value = sweep(matrix(1.0, int::<2>(), int::<3>()), int::<1>(), [1.0, 2.0]);
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    0    0    0\n[2,]   -1   -1   -1");
}

#[test]
fn long_sweep_in_r() {
    let value = r! { sweep(matrix(1, 2, 3), 2, c(1, 2, 3)) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    0   -1   -2\n[2,]    0   -1   -2");
}

#[test]
fn long_sweep_in_rust() {
    let value = sweep(matrix(1.0, int::<2>(), int::<3>()), int::<2>(), [1.0, 2.0, 3.0]);
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    0   -1   -2\n[2,]    0   -1   -2");
}

#[test]
fn keys_differ_in_r() {
    let value = r! { order(c(2, 1, 2), c(9, 8, 7)) };
    assert_eq!(value.to_string(), "[1] 2 3 1");
}

#[test]
fn keys_differ_in_rust() {
    let value = order(([2.0, 1.0, 2.0], [9.0, 8.0, 7.0]));
    assert_eq!(value.to_string(), "[1] 2 3 1");
}
