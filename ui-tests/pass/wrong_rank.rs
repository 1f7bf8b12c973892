//! The mended twins for `wrong-rank`.

use rshape::base::{
    aperm, apply, array, as_matrix, c, col, det, diag, matrix, replace_element, row, sapply, seq_len, set_diag, sum, t,
    var,
};
use rshape::{Missing, Operation, int, known, op, r, vector};

#[test]
fn wrong_rank_in_r() {
    let value = r! {
        m <- matrix(1:6, 2, 3)
        top <- m[1, , drop = FALSE]
        top[, 2]
    };
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn wrong_rank_in_rust() {
    let m = matrix(seq_len(int::<6>()), int::<2>(), int::<3>());
    let top = op::Subset.call((&m, (int::<1>(), Missing), known!(FALSE)));
    let value = top.at((Missing, int::<2>()));
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn wrong_rank_assigned_in_r() {
    let value = r! {
        m <- diag(2)
        m[1, 2] <- 5
        m
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    5\n[2,]    0    1");
}

#[test]
fn wrong_rank_assigned_in_rust() {
    let value = diag(int::<2>()).assign((int::<1>(), int::<2>()), 5.0);
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    5\n[2,]    0    1");
}

#[test]
fn wrong_rank_on_matrix_in_r() {
    let value = r! {
        x <- c(1, 2)
        x[2] <- 5
        x
    };
    assert_eq!(value.to_string(), "[1] 1 5");
}

#[test]
fn wrong_rank_on_matrix_in_rust() {
    let value = vector([1.0, 2.0]).assign(int::<2>(), 5.0);
    assert_eq!(value.to_string(), "[1] 1 5");
}

#[test]
fn wrong_rank_element_in_r() {
    let value = r! {
        x <- c(1, 2)
        x[[2]] <- 5
        x
    };
    assert_eq!(value.to_string(), "[1] 1 5");
}

#[test]
fn wrong_rank_element_in_rust() {
    let value = replace_element([1.0, 2.0], int::<2>(), 5.0);
    assert_eq!(value.to_string(), "[1] 1 5");
}

#[test]
fn needs_array_in_r() {
    let value = r! { sum(c(1, 2, 3)) };
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn needs_array_in_rust() {
    let value = sum([1.0, 2.0, 3.0]);
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn needs_dim_in_r() {
    let value = r! { sapply(c(1, 4), sqrt) };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn needs_dim_in_rust() {
    let root = r! { function(x) sqrt(x) };
    let value = sapply([1.0, 4.0], &root);
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn needs_matrix_in_r() {
    let value = r! { aperm(array(0, c(1, 2, 1))) };
    assert_eq!(value.to_string(), ", , 1\n\n     [,1] [,2]\n[1,]    0    0\n");
}

#[test]
fn needs_matrix_in_rust() {
    let value = aperm(array(0.0, c((int::<1>(), int::<2>(), int::<1>()))));
    assert_eq!(value.to_string(), ", , 1\n\n     [,1] [,2]\n[1,]    0    0\n");
}

#[test]
fn needs_determinant_in_r() {
    let value = r! { det(diag(c(2, 3))) };
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn needs_determinant_in_rust() {
    let value = det(diag([2.0, 3.0]));
    assert_eq!(value.to_string(), "[1] 6");
}

#[test]
fn needs_diagonal_in_r() {
    let value = r! {
        x <- matrix(0, 2, 2)
        diag(x) <- 1
        x
    };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    0\n[2,]    0    1");
}

#[test]
fn needs_diagonal_in_rust() {
    let value = set_diag(matrix(0.0, int::<2>(), int::<2>()), 1.0);
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    0\n[2,]    0    1");
}

#[test]
fn needs_rows_in_r() {
    let value = r! { row(as.matrix(1:2)) };
    assert_eq!(value.to_string(), "     [,1]\n[1,]    1\n[2,]    2");
}

#[test]
fn needs_rows_in_rust() {
    let value = row(as_matrix([1, 2]));
    assert_eq!(value.to_string(), "     [,1]\n[1,]    1\n[2,]    2");
}

#[test]
fn needs_columns_in_r() {
    let value = r! { col(t(1:2)) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    2");
}

#[test]
fn needs_columns_in_rust() {
    let value = col(t([1, 2]));
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    1    2");
}

#[test]
fn needs_permutable_in_r() {
    let value = r! { t(1:3) };
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    2    3");
}

#[test]
fn needs_permutable_in_rust() {
    let value = t([1, 2, 3]);
    assert_eq!(value.to_string(), "     [,1] [,2] [,3]\n[1,]    1    2    3");
}

#[test]
fn needs_second_in_r() {
    let value = r! { var(c(1, 2, 3)) };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn needs_second_in_rust() {
    let value = var([1.0, 2.0, 3.0]);
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn wrong_permutation_in_r() {
    let value = r! { aperm(matrix(1, 1, 2), c(2, 1)) };
    assert_eq!(value.to_string(), "     [,1]\n[1,]    1\n[2,]    1");
}

#[test]
fn wrong_permutation_in_rust() {
    let value = op::Aperm.call((matrix(1.0, int::<1>(), int::<2>()), c((int::<2>(), int::<1>()))));
    assert_eq!(value.to_string(), "     [,1]\n[1,]    1\n[2,]    1");
}

#[test]
fn wrong_margin_in_r() {
    let value = r! { apply(matrix(1, 2, 3), 2, sum) };
    assert_eq!(value.to_string(), "[1] 2 2 2");
}

#[test]
fn wrong_margin_in_rust() {
    let total = r! { function(x) sum(x) };
    let value = apply(matrix(1.0, int::<2>(), int::<3>()), int::<2>(), &total);
    assert_eq!(value.to_string(), "[1] 2 2 2");
}

#[test]
fn swept_vector_in_r() {
    let value = r! { sweep(matrix(c(1, 2)), 1, 1) };
    assert_eq!(value.to_string(), "     [,1]\n[1,]    0\n[2,]    1");
}

#[test]
fn swept_vector_in_rust() {
    let value = rshape::base::sweep(rshape::base::t([1.0, 2.0]), rshape::int::<1>(), 1.0);
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]    0    1");
}
