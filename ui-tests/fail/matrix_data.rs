//! The faults of `matrix-data`.

use rshape::base::{matrix, numeric, seq_len};
use rshape::{Missing, int, r};

fn uneven_rows_in_r() {
    r! { matrix(1:5, nrow = 2) };
}

fn uneven_rows_in_rust() {
    let _ = matrix(seq_len(int::<5>()), int::<2>(), Missing);
}

fn uneven_columns_in_r() {
    r! { matrix(1:4, 2, 3) };
}

fn uneven_columns_in_rust() {
    let _ = matrix(seq_len(int::<4>()), int::<2>(), int::<3>());
}

fn data_differs_in_r() {
    r! { matrix(1:8, 2, 2) };
}

fn data_differs_in_rust() {
    let _ = matrix(seq_len(int::<8>()), int::<2>(), int::<2>());
}

fn empty_data_in_r() {
    r! { matrix(numeric(0), 2, 2) };
}

fn empty_data_in_rust() {
    let _ = matrix(numeric(int::<0>()), int::<2>(), int::<2>());
}

fn data_for_nothing_in_r() {
    r! { matrix(1:2, 0, 2) };
}

fn data_for_nothing_in_rust() {
    let _ = matrix([1, 2], int::<0>(), int::<2>());
}

fn data_too_long_in_r() {
    r! {
        matrix(1:2, 0)
    };
}

fn data_too_long_in_rust() {
    let _ = matrix([1, 2], int::<0>(), Missing);
}

fn main() {}
