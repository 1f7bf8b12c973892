//! The faults of `mode-mismatch`.

use rshape::base::{as_matrix, eq, matmul, matrix, mean, not, row_sums, solve, sqrt, subtract, sum, which};
use rshape::{Missing, int, null, r, vector};

fn non_numeric_operand_in_r() {
    r! { "12" + 1 };
}

fn non_numeric_operand_in_rust() {
    let _ = vector(["12"]) + 1.0;
}

fn non_logical_operand_in_r() {
    r! { TRUE & "yes" };
}

fn non_logical_operand_in_rust() {
    let _ = vector([true]) & "yes";
}

fn incomparable_in_r() {
    r! {
        f <- function() 1
        f == 1
    };
}

fn incomparable_in_rust() {
    let f = r! { function() 1 };
    let _ = eq(&f, 1.0);
}

fn invalid_unary_in_r() {
    r! { -"1" };
}

fn invalid_unary_in_rust() {
    let _ = subtract("1", Missing);
}

fn invalid_not_in_r() {
    r! { !"TRUE" };
}

fn invalid_not_in_rust() {
    let _ = not("TRUE");
}

fn non_numeric_maths_in_r() {
    r! { sqrt("4") };
}

fn non_numeric_maths_in_rust() {
    let _ = sqrt("4");
}

fn invalid_type_in_r() {
    r! { sum(c("1", "2")) };
}

fn invalid_type_in_rust() {
    let _ = sum(["1", "2"]);
}

fn not_numeric_in_r() {
    r! { rowSums(matrix("1", 2, 2)) };
}

fn not_numeric_in_rust() {
    let _ = row_sums(matrix("1", int::<2>(), int::<2>()));
}

fn non_numeric_system_in_r() {
    r! { solve(matrix("2")) };
}

fn non_numeric_system_in_rust() {
    let _ = solve(as_matrix("2"));
}

fn not_averaged_in_r() {
    r! { mean(c("1", "2")) };
}

fn not_averaged_in_rust() {
    let _ = mean(["1", "2"]);
}

fn not_logical_in_r() {
    r! { which(c(0, 1, 1)) };
}

fn not_logical_in_rust() {
    let _ = which([0, 1, 1]);
}

fn non_numeric_product_in_r() {
    r! { c("1", "2") %*% c(3, 4) };
}

fn non_numeric_product_in_rust() {
    let _ = matmul(["1", "2"], [3.0, 4.0]);
}

fn not_vector_in_r() {
    r! { matrix(NULL, 2, 2) };
}

fn not_vector_in_rust() {
    let _ = matrix(null(), int::<2>(), int::<2>());
}

fn invalid_operand_in_r() {
    r! { "yes" && TRUE };
}

fn invalid_condition_in_r() {
    r! {
        ready <- function() TRUE
        if (ready) 1 else 2
    };
}

fn coerced_to_logical_in_r() {
    r! {
        any(c(1.5, 2.5)) > 2
    };
}

fn coerced_to_logical_in_rust() {
    let _ = rshape::base::any([1.5, 2.5]);
}

fn list_coercion_in_r() {
    r! { as.numeric(list(1, 2:3)) };
}

fn list_coercion_in_rust() {
    let x = r! { list(1, 2:3) };
    let _ = rshape::base::as_numeric(&x);
}

fn non_character_in_r() {
    r! { strsplit(12, "") };
}

fn non_character_in_rust() {
    let _ = rshape::base::strsplit(12, "");
}

fn needs_numbers_in_r() {
    r! { median(data.frame(id = 1:2, size = c(3, 4))) };
}

fn needs_numbers_in_rust() {
    let x = r! { factor(c("a", "b")) };
    let _ = rshape::base::median(&x);
}

fn not_atomic_in_r() {
    r! { sort(list(2, 1)) };
}

fn not_atomic_in_rust() {
    let x = r! { list(2, 1) };
    let _ = rshape::base::sort(&x);
}

fn non_numeric_column_in_r() {
    r! { abs(data.frame(id = 1:2, kind = c("a", "b"))) };
}

fn non_numeric_column_in_rust() {
    let x = r! { data.frame(id = 1:2, kind = c("a", "b")) };
    let _ = rshape::base::abs(&x);
}

fn non_numeric_frame_in_r() {
    r! { max(data.frame(id = 1:2, kind = c("a", "b"))) };
}

fn non_numeric_frame_in_rust() {
    let x = r! { data.frame(id = 1:2, kind = c("a", "b")) };
    let _ = rshape::base::max(&x);
}

fn main() {}
