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

#[test]
fn columns_differ_in_r() {
    let value = r! { rbind(data.frame(id = 1:2, size = c(3, 4)), data.frame(id = 3, size = 5)) };
    assert_eq!(value.to_string(), "  id size\n1  1    3\n2  2    4\n3  3    5");
}

#[test]
fn columns_differ_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::rbind((&x, &x));
    assert_eq!(value.to_string(), "  id size\n1  1    3\n2  2    4\n3  1    3\n4  2    4");
}

#[test]
fn names_differ_in_r() {
    let value = r! { rbind(data.frame(size = 1), data.frame(size = 2)) };
    assert_eq!(value.to_string(), "  size\n1    1\n2    2");
}

#[test]
fn names_differ_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::rbind((r! { x[1] }, r! { x[1] }));
    assert_eq!(value.to_string(), "  id\n1  1\n2  2\n3  1\n4  2");
}
