//! The faults of `non-conformable-arrays`.

use rshape::base::{array, c, matrix};
use rshape::{int, r};

fn non_conformable_matrices_in_r() {
    r! { matrix(1, 2, 3) * matrix(1, 3, 2) };
}

fn non_conformable_matrices_in_rust() {
    let _ = matrix(1.0, int::<2>(), int::<3>()) * matrix(1.0, int::<3>(), int::<2>());
}

fn non_conformable_extents_in_r() {
    r! { array(1, c(1, 2, 1)) + array(1, c(1, 3, 1)) };
}

fn non_conformable_extents_in_rust() {
    let _ = array(1.0, c((int::<1>(), int::<2>(), int::<1>()))) + array(1.0, c((int::<1>(), int::<3>(), int::<1>())));
}

fn non_conformable_ranks_in_r() {
    r! { matrix(1, 2, 2) + array(1, c(2, 2, 1)) };
}

fn non_conformable_ranks_in_rust() {
    let slab = array(1.0, c((int::<2>(), int::<2>(), int::<1>())));
    let _ = matrix(1.0, int::<2>(), int::<2>()) + slab;
}

fn frames_differ_in_r() {
    r! { data.frame(a = 1:2) + data.frame(a = 1:3) };
}

fn frames_differ_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::add(&x, r! { x[1, ] });
}

fn main() {}
