//! The mended twins for `invalid-size`.

use rshape::base::{
    array, c, colon, diag, dim, length, matrix, max, nrow_or_length, numeric, rep, rep_len, seq, seq_along, seq_len,
    set_dim, set_length,
};
use rshape::{Missing, Operation, int, null, op, r};

#[test]
fn invalid_length_in_r() {
    let value = r! {
        x <- c(4, 5)
        numeric(max(0, length(x) - 3))
    };
    assert_eq!(value.to_string(), "numeric(0)");
}

#[test]
fn invalid_length_in_rust() {
    let value = numeric(max((int::<0>(), int::<2>() - int::<3>())));
    assert_eq!(value.to_string(), "numeric(0)");
}

#[test]
fn negative_length_in_r() {
    let value = r! { array(0, c(2, 1)) };
    assert_eq!(value.to_string(), "     [,1]\n[1,]    0\n[2,]    0");
}

#[test]
fn negative_length_in_rust() {
    let value = array(0.0, c((int::<2>(), int::<1>())));
    assert_eq!(value.to_string(), "     [,1]\n[1,]    0\n[2,]    0");
}

#[test]
fn negative_dims_in_r() {
    let value = r! {
        x <- 1:4
        dim(x) <- c(2, 2)
        x
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    3\n[2,]    2    4");
}

#[test]
fn negative_dims_in_rust() {
    let value = set_dim([1, 2, 3, 4], c((int::<2>(), int::<2>())));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    3\n[2,]    2    4");
}

#[test]
fn negative_rows_in_r() {
    let value = r! { matrix(0, 1, 2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    0");
}

#[test]
fn negative_rows_in_rust() {
    let value = matrix(0.0, int::<1>(), int::<2>());
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    0");
}

#[test]
fn negative_columns_in_r() {
    let value = r! { matrix(0, 1, 2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    0");
}

#[test]
fn negative_columns_in_rust() {
    let value = matrix(0.0, int::<1>(), int::<2>());
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    0");
}

#[test]
fn invalid_count_in_r() {
    let value = r! { seq_len(2) };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn invalid_count_in_rust() {
    let value = seq_len(int::<2>());
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn negative_count_in_r() {
    let value = r! { seq(0, 1, length.out = 3) };
    assert_eq!(value.to_string(), "[1] 0.0 0.5 1.0");
}

#[test]
fn negative_count_in_rust() {
    let value = op::Seq.call((0.0, 1.0, Missing, int::<3>()));
    assert_eq!(value.to_string(), "[1] 0.0 0.5 1.0");
}

#[test]
fn long_count_in_r() {
    let value = r! { seq_along(c(4, 5, 6)) };
    assert_eq!(value.to_string(), "[1] 1 2 3");
}

#[test]
fn long_count_in_rust() {
    let value = seq_along([4, 5, 6]);
    assert_eq!(value.to_string(), "[1] 1 2 3");
}

#[test]
fn invalid_length_out_in_r() {
    let value = r! { rep(1:2, length.out = 3) };
    assert_eq!(value.to_string(), "[1] 1 2 1");
}

#[test]
fn invalid_length_out_in_rust() {
    let value = op::Rep.call(([1, 2], Missing, int::<3>()));
    assert_eq!(value.to_string(), "[1] 1 2 1");
}

#[test]
fn invalid_rep_length_in_r() {
    let value = r! { rep_len(1:2, 3) };
    assert_eq!(value.to_string(), "[1] 1 2 1");
}

#[test]
fn invalid_rep_length_in_rust() {
    let value = rep_len([1, 2], int::<3>());
    assert_eq!(value.to_string(), "[1] 1 2 1");
}

#[test]
fn invalid_each_in_r() {
    let value = r! { rep(1:2, each = 2) };
    assert_eq!(value.to_string(), "[1] 1 1 2 2");
}

#[test]
fn invalid_each_in_rust() {
    let value = op::Rep.call(([1, 2], Missing, Missing, int::<2>()));
    assert_eq!(value.to_string(), "[1] 1 1 2 2");
}

#[test]
fn long_each_in_r() {
    let value = r! { rep(1:2, times = c(2, 3)) };
    assert_eq!(value.to_string(), "[1] 1 1 2 2 2");
}

#[test]
fn long_each_in_rust() {
    let value = op::Rep.call(([1, 2], [2, 3]));
    assert_eq!(value.to_string(), "[1] 1 1 2 2 2");
}

#[test]
fn invalid_times_in_r() {
    let value = r! { rep(1:2, times = c(1, 2)) };
    assert_eq!(value.to_string(), "[1] 1 2 2");
}

#[test]
fn invalid_times_in_rust() {
    let value = rep([1, 2], [1, 2]);
    assert_eq!(value.to_string(), "[1] 1 2 2");
}

#[test]
fn negative_new_length_in_r() {
    let value = r! {
        x <- 1:3
        length(x) <- 2
        x
    };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn negative_new_length_in_rust() {
    let value = set_length([1, 2, 3], int::<2>());
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn long_new_length_in_r() {
    let value = r! {
        x <- 1:3
        length(x) <- 2
        x
    };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn long_new_length_in_rust() {
    let value = set_length([1, 2, 3], int::<2>());
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn empty_extent_in_r() {
    let value = r! {
        v <- 1:2
        matrix(0, NROW(v), 2)
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    0\n[2,]    0    0");
}

#[test]
fn empty_extent_in_rust() {
    let value = matrix(0.0, nrow_or_length([1, 2]), int::<2>());
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    0\n[2,]    0    0");
}

#[test]
fn empty_dim_in_r() {
    let value = r! {
        v <- 1:2
        array(0, length(v))
    };
    assert_eq!(value.to_string(), "[1] 0 0");
}

#[test]
fn empty_dim_in_rust() {
    let value = array(0.0, length([1, 2]));
    assert_eq!(value.to_string(), "[1] 0 0");
}

#[test]
fn empty_new_dim_in_r() {
    let value = r! {
        x <- diag(2)
        dim(x) <- NULL
        x
    };
    assert_eq!(value.to_string(), "[1] 1 0 0 1");
}

#[test]
fn empty_new_dim_in_rust() {
    let value = set_dim(diag(int::<2>()), null());
    assert_eq!(value.to_string(), "[1] 1 0 0 1");
}

#[test]
fn invalid_lag_in_r() {
    let value = r! { diff(c(1, 4, 9), lag = 1) };
    assert_eq!(value.to_string(), "[1] 3 5");
}

#[test]
fn invalid_lag_in_rust() {
    let value = op::Diff.call(([1.0, 4.0, 9.0], int::<1>()));
    assert_eq!(value.to_string(), "[1] 3 5");
}

#[test]
fn wrong_sign_in_r() {
    let value = r! { seq(5, 1, by = -2) };
    assert_eq!(value.to_string(), "[1] 5 3 1");
}

#[test]
fn wrong_sign_in_rust() {
    let value = seq(int::<5>(), int::<1>(), -int::<2>());
    assert_eq!(value.to_string(), "[1] 5 3 1");
}

#[test]
fn empty_bound_in_r() {
    let value = r! {
        v <- c(4, 5)
        1:NROW(v)
    };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn empty_bound_in_rust() {
    let value = colon(int::<1>(), nrow_or_length([4, 5]));
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn long_bound_in_r() {
    let value = r! {
        v <- c(4, 5)
        1:length(v)
    };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn long_bound_in_rust() {
    let value = colon(int::<1>(), length([4, 5]));
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn too_large_in_r() {
    let value = r! { dim(matrix(0, 100000, 2)) };
    assert_eq!(value.to_string(), "[1] 100000      2");
}

#[test]
fn too_large_in_rust() {
    let value = dim(matrix(0.0, int::<100000>(), int::<2>()));
    assert_eq!(value.to_string(), "[1] 100000      2");
}

#[test]
fn long_from_in_r() {
    let value = r! {
        seq(2, 4)
    };
    assert_eq!(value.to_string(), "[1] 2 3 4");
}

#[test]
fn long_from_in_rust() {
    let value = rshape::base::seq(2, 4, Missing);
    assert_eq!(value.to_string(), "[1] 2 3 4");
}

#[test]
fn long_to_in_r() {
    let value = r! {
        seq(1, 4)
    };
    assert_eq!(value.to_string(), "[1] 1 2 3 4");
}

#[test]
fn long_to_in_rust() {
    let value = rshape::base::seq(1, 4, Missing);
    assert_eq!(value.to_string(), "[1] 1 2 3 4");
}

#[test]
fn long_by_in_r() {
    let value = r! {
        seq(1, 5, 2)
    };
    assert_eq!(value.to_string(), "[1] 1 3 5");
}

#[test]
fn long_by_in_rust() {
    let value = rshape::base::seq(1, 5, 2);
    assert_eq!(value.to_string(), "[1] 1 3 5");
}
