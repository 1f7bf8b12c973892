//! The faults of `bind-mismatch`.

use rshape::base::{cbind, matrix, rbind};
use rshape::{int, r};

fn bound_rows_in_r() {
    r! { cbind(matrix(1, 1, 2), matrix(1, 2, 2)) };
}

fn bound_rows_in_rust() {
    let _ = cbind((matrix(1.0, int::<1>(), int::<2>()), matrix(1.0, int::<2>(), int::<2>())));
}

fn bound_columns_in_r() {
    r! { rbind(matrix(1, 2, 1), matrix(1, 2, 2)) };
}

fn bound_columns_in_rust() {
    let _ = rbind((matrix(1.0, int::<2>(), int::<1>()), matrix(1.0, int::<2>(), int::<2>())));
}

fn uneven_bound_rows_in_r() {
    r! { cbind(1:3, 1:2) };
}

fn uneven_bound_rows_in_rust() {
    let _ = cbind(([1, 2, 3], [1, 2]));
}

fn uneven_bound_columns_in_r() {
    r! { rbind(matrix(1, 1, 2), 1:3) };
}

fn uneven_bound_columns_in_rust() {
    let _ = rbind((matrix(1.0, int::<1>(), int::<2>()), [1, 2, 3]));
}

fn columns_differ_in_r() {
    r! { rbind(data.frame(id = 1:2, size = c(3, 4)), data.frame(id = 3)) };
}

fn columns_differ_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::rbind((&x, r! { x[1] }));
}

fn names_differ_in_r() {
    r! { rbind(data.frame(size = 1), data.frame(Size = 2)) };
}

fn names_differ_in_rust() {
    let x = r! { data.frame(id = 1:2, size = c(3, 4)) };
    let _ = rshape::base::rbind((r! { x[1] }, r! { x[2] }));
}

fn main() {}
