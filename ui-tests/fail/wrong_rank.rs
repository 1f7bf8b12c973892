//! The faults of `wrong-rank`.

use rshape::base::{
    aperm, apply, array, c, col, cov, det, diag, matrix, numeric, replace_element, row, row_sums, seq_len, set_diag, t,
};
use rshape::{Missing, Operation, int, op, r, vector};

fn wrong_rank_in_r() {
    r! {
        m <- matrix(1:6, 2, 3)
        top <- m[1, ]
        top[, 2]
    };
}

fn wrong_rank_in_rust() {
    let m = matrix(seq_len(int::<6>()), int::<2>(), int::<3>());
    let top = m.at((int::<1>(), Missing));
    let _ = top.at((Missing, int::<2>()));
}

fn wrong_rank_assigned_in_r() {
    r! {
        m <- diag(2)
        m[1, 2, 1] <- 5
        m
    };
}

fn wrong_rank_assigned_in_rust() {
    let _ = diag(int::<2>()).assign((int::<1>(), int::<2>(), int::<1>()), 5.0);
}

fn wrong_rank_on_matrix_in_r() {
    r! {
        x <- c(1, 2)
        x[1, 2] <- 5
        x
    };
}

fn wrong_rank_on_matrix_in_rust() {
    let _ = vector([1.0, 2.0]).assign((int::<1>(), int::<2>()), 5.0);
}

fn wrong_rank_element_in_r() {
    r! {
        x <- c(1, 2)
        x[[1, 2]] <- 5
        x
    };
}

fn wrong_rank_element_in_rust() {
    let _ = replace_element([1.0, 2.0], (int::<1>(), int::<2>()), 5.0);
}

fn needs_array_in_r() {
    r! { rowSums(c(1, 2, 3)) };
}

fn needs_array_in_rust() {
    let _ = row_sums([1.0, 2.0, 3.0]);
}

fn needs_dim_in_r() {
    r! { apply(c(1, 4), 1, sqrt) };
}

fn needs_dim_in_rust() {
    let root = r! { function(x) sqrt(x) };
    let _ = apply([1.0, 4.0], int::<1>(), &root);
}

fn needs_matrix_in_r() {
    r! { t(array(0, c(1, 2, 1))) };
}

fn needs_matrix_in_rust() {
    let _ = t(array(0.0, c((int::<1>(), int::<2>(), int::<1>()))));
}

fn needs_determinant_in_r() {
    r! { det(c(2, 3)) };
}

fn needs_determinant_in_rust() {
    let _ = det([2.0, 3.0]);
}

fn needs_diagonal_in_r() {
    r! {
        x <- numeric(4)
        diag(x) <- 1
        x
    };
}

fn needs_diagonal_in_rust() {
    let _ = set_diag(numeric(int::<4>()), 1.0);
}

fn needs_rows_in_r() {
    r! { row(1:2) };
}

fn needs_rows_in_rust() {
    let _ = row([1, 2]);
}

fn needs_columns_in_r() {
    r! { col(1:2) };
}

fn needs_columns_in_rust() {
    let _ = col([1, 2]);
}

fn needs_permutable_in_r() {
    r! { aperm(1:3) };
}

fn needs_permutable_in_rust() {
    let _ = aperm([1, 2, 3]);
}

fn needs_second_in_r() {
    r! { cov(c(1, 2, 3)) };
}

fn needs_second_in_rust() {
    let _ = cov([1.0, 2.0, 3.0]);
}

fn wrong_permutation_in_r() {
    r! { aperm(matrix(1, 1, 2), c(3, 2, 1)) };
}

fn wrong_permutation_in_rust() {
    let _ = op::Aperm.call((matrix(1.0, int::<1>(), int::<2>()), c((int::<3>(), int::<2>(), int::<1>()))));
}

fn wrong_margin_in_r() {
    r! { apply(matrix(1, 2, 3), 3, sum) };
}

fn wrong_margin_in_rust() {
    let total = r! { function(x) sum(x) };
    let _ = apply(matrix(1.0, int::<2>(), int::<3>()), int::<3>(), &total);
}

fn swept_vector_in_r() {
    r! { sweep(c(1, 2), 1, 1) };
}

fn swept_vector_in_rust() {
    let _ = rshape::base::sweep([1.0, 2.0], rshape::int::<1>(), 1.0);
}

fn main() {}
