//! The mended twins for `mode-mismatch`.

use rshape::base::{
    as_logical, as_matrix, as_numeric, det, eq, matmul, matrix, mean, ne, not, row_sums, sqrt, subtract, sum, which,
};
use rshape::{Missing, int, na, r, vector};

#[test]
fn non_numeric_operand_in_r() {
    let value = r! { as.numeric("12") + 1 };
    assert_eq!(value.to_string(), "[1] 13");
}

#[test]
fn non_numeric_operand_in_rust() {
    let value = as_numeric("12") + 1.0;
    assert_eq!(value.to_string(), "[1] 13");
}

#[test]
fn non_logical_operand_in_r() {
    let value = r! { TRUE & "yes" == "yes" };
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn non_logical_operand_in_rust() {
    let value = vector([true]) & eq("yes", "yes");
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn incomparable_in_r() {
    let value = r! {
        f <- function() 1
        f() == 1
    };
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn incomparable_in_rust() {
    let f = r! { function() 1 };
    let value = eq(f.call(()), 1.0);
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn invalid_unary_in_r() {
    let value = r! { -as.numeric("1") };
    assert_eq!(value.to_string(), "[1] -1");
}

#[test]
fn invalid_unary_in_rust() {
    let value = subtract(as_numeric("1"), Missing);
    assert_eq!(value.to_string(), "[1] -1");
}

#[test]
fn invalid_not_in_r() {
    let value = r! { !as.logical("TRUE") };
    assert_eq!(value.to_string(), "[1] FALSE");
}

#[test]
fn invalid_not_in_rust() {
    let value = not(as_logical("TRUE"));
    assert_eq!(value.to_string(), "[1] FALSE");
}

#[test]
fn non_numeric_maths_in_r() {
    let value = r! { sqrt(4) };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn non_numeric_maths_in_rust() {
    let value = sqrt(4.0);
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn invalid_type_in_r() {
    let value = r! { sum(c(1, 2)) };
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn invalid_type_in_rust() {
    let value = sum([1.0, 2.0]);
    assert_eq!(value.to_string(), "[1] 3");
}

#[test]
fn not_numeric_in_r() {
    let value = r! { rowSums(matrix(1, 2, 2)) };
    assert_eq!(value.to_string(), "[1] 2 2");
}

#[test]
fn not_numeric_in_rust() {
    let value = row_sums(matrix(1.0, int::<2>(), int::<2>()));
    assert_eq!(value.to_string(), "[1] 2 2");
}

#[test]
fn non_numeric_system_in_r() {
    let value = r! { det(matrix("2")) };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn non_numeric_system_in_rust() {
    let value = det(as_matrix("2"));
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn not_averaged_in_r() {
    let value = r! { mean(c(1, 2)) };
    assert_eq!(value.to_string(), "[1] 1.5");
}

#[test]
fn not_averaged_in_rust() {
    let value = mean([1.0, 2.0]);
    assert_eq!(value.to_string(), "[1] 1.5");
}

#[test]
fn not_logical_in_r() {
    let value = r! { which(c(0, 1, 1) != 0) };
    assert_eq!(value.to_string(), "[1] 2 3");
}

#[test]
fn not_logical_in_rust() {
    let value = which(ne([0, 1, 1], 0));
    assert_eq!(value.to_string(), "[1] 2 3");
}

#[test]
fn non_numeric_product_in_r() {
    let value = r! { c(1, 2) %*% c(3, 4) };
    assert_eq!(value.to_string(), "     [,1]\n[1,]   11");
}

#[test]
fn non_numeric_product_in_rust() {
    let value = matmul([1.0, 2.0], [3.0, 4.0]);
    assert_eq!(value.to_string(), "     [,1]\n[1,]   11");
}

#[test]
fn not_vector_in_r() {
    let value = r! { matrix(NA, 2, 2) };
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]   NA   NA\n[2,]   NA   NA");
}

#[test]
fn not_vector_in_rust() {
    let value = matrix(na(), int::<2>(), int::<2>());
    assert_eq!(value.to_string(), "     [,1] [,2]\n[1,]   NA   NA\n[2,]   NA   NA");
}

#[test]
fn invalid_operand_in_r() {
    let value = r! { "yes" == "yes" && TRUE };
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn invalid_condition_in_r() {
    let value = r! {
        ready <- function() TRUE
        if (ready()) 1 else 2
    };
    assert_eq!(value.to_string(), "[1] 1");
}

#[test]
fn coerced_to_logical_in_r() {
    let value = r! {
        any(c(1.5, 2.5) > 2)
    };
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn coerced_to_logical_in_rust() {
    let value = rshape::base::any([false, true]);
    assert_eq!(value.to_string(), "[1] TRUE");
}

#[test]
fn list_coercion_in_r() {
    let value = r! { unlist(list(1, 2:3)) };
    assert_eq!(value.to_string(), "[1] 1 2 3");
}

#[test]
fn list_coercion_in_rust() {
    let x = r! { list(1, 2:3) };
    let value = rshape::base::unlist(&x);
    assert_eq!(value.to_string(), "[1] 1 2 3");
}

#[test]
fn non_character_in_r() {
    let value = r! { strsplit("12", "") };
    assert_eq!(value.to_string(), "[[1]]\n[1] \"1\" \"2\"\n");
}

#[test]
fn non_character_in_rust() {
    let value = rshape::base::strsplit("12", "");
    assert_eq!(value.to_string(), "[[1]]\n[1] \"1\" \"2\"\n");
}

#[test]
fn needs_numbers_in_r() {
    let value = r! { median(data.frame(id = 1:2, size = c(3, 4))$size) };
    assert_eq!(value.to_string(), "[1] 3.5");
}

#[test]
fn needs_numbers_in_rust() {
    let x = r! { factor(c("a", "b")) };
    let value = rshape::base::median(rshape::base::as_numeric(&x));
    assert_eq!(value.to_string(), "[1] 1.5");
}

#[test]
fn not_atomic_in_r() {
    let value = r! { sort(unlist(list(2, 1))) };
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn not_atomic_in_rust() {
    let x = r! { list(2, 1) };
    let value = rshape::base::sort(rshape::base::unlist(&x));
    assert_eq!(value.to_string(), "[1] 1 2");
}

#[test]
fn non_numeric_column_in_r() {
    let value = r! { abs(data.frame(id = 1:2, kind = c("a", "b"))[1]) };
    assert_eq!(value.to_string(), "  id\n1  1\n2  2");
}

#[test]
fn non_numeric_column_in_rust() {
    let x = r! { data.frame(id = 1:2, kind = c("a", "b")) };
    let value = rshape::base::abs(rshape::base::subset(&x, rshape::int::<1>()));
    assert_eq!(value.to_string(), "  id\n1  1\n2  2");
}

#[test]
fn non_numeric_frame_in_r() {
    let value = r! { max(data.frame(id = 1:2, kind = c("a", "b"))[1]) };
    assert_eq!(value.to_string(), "[1] 2");
}

#[test]
fn non_numeric_frame_in_rust() {
    let x = r! { data.frame(id = 1:2, kind = c("a", "b")) };
    let value = rshape::base::max(rshape::base::subset(&x, rshape::int::<1>()));
    assert_eq!(value.to_string(), "[1] 2");
}
