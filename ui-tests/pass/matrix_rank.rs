//! The mended twins for `matrix-rank`.

use rshape::base::{array, c};
use rshape::{int, r};

#[test]
fn matrix_rank_in_r() {
    let value = r! { array(1:4, c(2, 1, 2)) };
    assert_eq!(
        value.to_string(),
        ", , 1\n\n     [,1]\n[1,]    1\n[2,]    2\n\n, , 2\n\n     [,1]\n[1,]    3\n[2,]    4\n"
    );
}

#[test]
fn matrix_rank_in_rust() {
    let extents = c((int::<2>(), int::<1>(), int::<2>()));
    let value = array([1, 2, 3, 4], extents);
    assert_eq!(
        value.to_string(),
        ", , 1\n\n     [,1]\n[1,]    1\n[2,]    2\n\n, , 2\n\n     [,1]\n[1,]    3\n[2,]    4\n"
    );
}
