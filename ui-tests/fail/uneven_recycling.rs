//! The faults of `uneven-recycling`.

use rshape::base::{mapply, matrix, order, pmax, sprintf, sweep};
use rshape::{int, r, vector};

fn uneven_in_r() {
    r! { c(1, 2) + c(1, 2, 3) };
}

fn uneven_in_rust() {
    let _ = vector([1.0, 2.0]) + [1.0, 2.0, 3.0];
}

fn uneven_parallel_in_r() {
    r! { pmax(c(1, 5, 3), c(2, 4)) };
}

fn uneven_parallel_in_rust() {
    let _ = pmax(([1.0, 5.0, 3.0], [2.0, 4.0]));
}

fn uneven_mapply_in_r() {
    r! { mapply(function(a, b) a * b, 1:3, 1:2) };
}

fn uneven_mapply_in_rust() {
    let times = r! { function(a, b) a * b };
    let _ = mapply(&times, ([1, 2, 3], [1, 2]));
}

fn uneven_format_in_r() {
    r! { sprintf("%s%d", c("a", "b"), 1:3) };
}

fn uneven_format_in_rust() {
    let _ = sprintf("%s%d", (["a", "b"], [1, 2, 3]));
}

fn uneven_sweep_in_r() {
    r! { sweep(matrix(1, 2, 3), 2, c(1, 2)) };
}

fn uneven_sweep_in_rust() {
    let _ = sweep(matrix(1.0, int::<2>(), int::<3>()), int::<2>(), [1.0, 2.0]);
}

fn long_sweep_in_r() {
    r! { sweep(matrix(1, 2, 3), 1, c(1, 2, 3)) };
}

fn long_sweep_in_rust() {
    let _ = sweep(matrix(1.0, int::<2>(), int::<3>()), int::<1>(), [1.0, 2.0, 3.0]);
}

fn keys_differ_in_r() {
    r! { order(c(2, 1, 2), c(9, 8)) };
}

fn keys_differ_in_rust() {
    let _ = order(([2.0, 1.0, 2.0], [9.0, 8.0]));
}

fn main() {}
