//! The mended twins for `non-conformable-arrays`.

use rshape::base::{array, c, drop_extents, matmul, matrix};
use rshape::{int, r};

#[test]
fn non_conformable_matrices_in_r() {
    let value = r! { matrix(1, 2, 3) %*% matrix(1, 3, 2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    3    3\n[2,]    3    3");
}

#[test]
fn non_conformable_matrices_in_rust() {
    let value = matmul(matrix(1.0, int::<2>(), int::<3>()), matrix(1.0, int::<3>(), int::<2>()));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    3    3\n[2,]    3    3");
}

#[test]
fn non_conformable_extents_in_r() {
    let value = r! { array(1, c(1, 2, 1)) + array(1, c(1, 2, 1)) };
    assert_eq!(value.to_string(), ", , 1\n\n     [,1] [,2]\n[1,]    2    2\n");
}

#[test]
fn non_conformable_extents_in_rust() {
    let value =
        array(1.0, c((int::<1>(), int::<2>(), int::<1>()))) + array(1.0, c((int::<1>(), int::<2>(), int::<1>())));
    assert_eq!(value.to_string(), ", , 1\n\n     [,1] [,2]\n[1,]    2    2\n");
}

#[test]
fn non_conformable_ranks_in_r() {
    let value = r! { matrix(1, 2, 2) + drop(array(1, c(2, 2, 1))) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    2    2\n[2,]    2    2");
}

#[test]
fn non_conformable_ranks_in_rust() {
    let slab = array(1.0, c((int::<2>(), int::<2>(), int::<1>())));
    let value = matrix(1.0, int::<2>(), int::<2>()) + drop_extents(slab);
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    2    2\n[2,]    2    2");
}

#[test]
fn frames_differ_in_r() {
    let value = r! { data.frame(a = 1:2) + data.frame(a = 3:4) };
    assert_eq!(value.to_string(), "  a\n1 4\n2 6");
}

#[test]
fn frames_differ_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let value = rshape::base::add(&x, &x);
    assert_eq!(value.to_string(), "  id size\n1  2    6\n2  4    8");
}
