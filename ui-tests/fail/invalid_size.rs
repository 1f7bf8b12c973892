//! The faults of `invalid-size`.

use rshape::base::{
    array, c, colon, diag, dim, integers, matrix, nrow, numeric, rep, rep_len, seq, seq_len, set_dim, set_length,
};
use rshape::{Missing, Operation, int, op, r};

fn invalid_length_in_r() {
    r! {
        x <- c(4, 5)
        numeric(length(x) - 3)
    };
}

fn invalid_length_in_rust() {
    let _ = numeric(int::<2>() - int::<3>());
}

fn negative_length_in_r() {
    r! { array(0, c(2, -1)) };
}

fn negative_length_in_rust() {
    let _ = array(0.0, c((int::<2>(), -int::<1>())));
}

fn negative_dims_in_r() {
    r! {
        x <- 1:4
        dim(x) <- c(2, -1)
        x
    };
}

fn negative_dims_in_rust() {
    let _ = set_dim([1, 2, 3, 4], c((int::<2>(), -int::<1>())));
}

fn negative_rows_in_r() {
    r! { matrix(0, -1, 2) };
}

fn negative_rows_in_rust() {
    let _ = matrix(0.0, -int::<1>(), int::<2>());
}

fn negative_columns_in_r() {
    r! { matrix(0, 1, -2) };
}

fn negative_columns_in_rust() {
    let _ = matrix(0.0, int::<1>(), -int::<2>());
}

fn invalid_count_in_r() {
    r! { seq_len(-2) };
}

fn invalid_count_in_rust() {
    let _ = seq_len(-int::<2>());
}

fn negative_count_in_r() {
    r! { seq(0, 1, length.out = -3) };
}

fn negative_count_in_rust() {
    let _ = op::Seq.call((0.0, 1.0, Missing, -int::<3>()));
}

fn long_count_in_r() {
    r! { seq_len(c(4, 5, 6)) };
}

fn long_count_in_rust() {
    let _ = seq_len([4, 5, 6]);
}

fn invalid_length_out_in_r() {
    r! { rep(1:2, length.out = -3) };
}

fn invalid_length_out_in_rust() {
    let _ = op::Rep.call(([1, 2], Missing, -int::<3>()));
}

fn invalid_rep_length_in_r() {
    r! { rep_len(1:2, -3) };
}

fn invalid_rep_length_in_rust() {
    let _ = rep_len([1, 2], -int::<3>());
}

fn invalid_each_in_r() {
    r! { rep(1:2, each = -2) };
}

fn invalid_each_in_rust() {
    let _ = op::Rep.call(([1, 2], Missing, Missing, -int::<2>()));
}

fn long_each_in_r() {
    r! { rep(1:2, each = c(2, 3)) };
}

fn long_each_in_rust() {
    let _ = op::Rep.call(([1, 2], Missing, Missing, [2, 3]));
}

fn invalid_times_in_r() {
    r! { rep(1:2, times = c(1, 2, 3)) };
}

fn invalid_times_in_rust() {
    let _ = rep([1, 2], [1, 2, 3]);
}

fn negative_new_length_in_r() {
    r! {
        x <- 1:3
        length(x) <- -2
        x
    };
}

fn negative_new_length_in_rust() {
    let _ = set_length([1, 2, 3], -int::<2>());
}

fn long_new_length_in_r() {
    r! {
        x <- 1:3
        length(x) <- 1:2
        x
    };
}

fn long_new_length_in_rust() {
    let _ = set_length([1, 2, 3], [1, 2]);
}

fn empty_extent_in_r() {
    r! {
        v <- 1:2
        matrix(0, nrow(v), 2)
    };
}

fn empty_extent_in_rust() {
    let _ = matrix(0.0, nrow([1, 2]), int::<2>());
}

fn empty_dim_in_r() {
    r! {
        v <- 1:2
        array(0, dim(v))
    };
}

fn empty_dim_in_rust() {
    let _ = array(0.0, dim([1, 2]));
}

fn empty_new_dim_in_r() {
    r! {
        x <- diag(2)
        dim(x) <- integer(0)
        x
    };
}

fn empty_new_dim_in_rust() {
    let _ = set_dim(diag(int::<2>()), integers(int::<0>()));
}

fn invalid_lag_in_r() {
    r! { diff(c(1, 4, 9), lag = 0) };
}

fn invalid_lag_in_rust() {
    let _ = op::Diff.call(([1.0, 4.0, 9.0], int::<0>()));
}

fn wrong_sign_in_r() {
    r! { seq(5, 1, by = 2) };
}

fn wrong_sign_in_rust() {
    let _ = seq(int::<5>(), int::<1>(), int::<2>());
}

fn empty_bound_in_r() {
    r! {
        v <- c(4, 5)
        1:nrow(v)
    };
}

fn empty_bound_in_rust() {
    let _ = colon(int::<1>(), nrow([4, 5]));
}

fn long_bound_in_r() {
    r! {
        v <- c(4, 5)
        1:v
    };
}

fn long_bound_in_rust() {
    let _ = colon(int::<1>(), [4, 5]);
}

fn too_large_in_r() {
    r! { dim(matrix(0, 100000, 100000)) };
}

fn too_large_in_rust() {
    let _ = dim(matrix(0.0, int::<100000>(), int::<100000>()));
}

fn long_from_in_r() {
    r! {
        seq(c(1, 2), 4)
    };
}

fn long_from_in_rust() {
    let _ = rshape::base::seq([1, 2], 4, Missing);
}

fn long_to_in_r() {
    r! {
        seq(1, c(2, 4))
    };
}

fn long_to_in_rust() {
    let _ = rshape::base::seq(1, [2, 4], Missing);
}

fn long_by_in_r() {
    r! {
        seq(1, 5, c(1, 2))
    };
}

fn long_by_in_rust() {
    let _ = rshape::base::seq(1, 5, [1, 2]);
}

fn main() {}
