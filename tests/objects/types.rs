//! What the types know, and where they must not claim to.

use rshape::{Character, Double, ErrorKind, Integer, Matrix, Scalar, Vector, r, try_r};

#[test]
fn shapes_pass_through_lists_and_data_frames() {
    let _: Matrix<Double, 40, 2> = r! { do.call(rbind, lapply(1:40, function(i) c(i, 0.5))) };
    let _: Matrix<Character, 2, 2> = r! { as.matrix(data.frame(a = 1:2, b = c("x", "y"))) };
    let joined: Vector<Integer, 2> = r! {
        fit <- list(beta = 1:2)
        for (i in 1:3) if (i > 2) fit$note <- "late"
        fit$beta
    };
    assert_eq!(joined.as_slice(), [1, 2]);
}

#[test]
fn a_known_string_decides_a_branch() {
    let first: Scalar<Integer> = r! {
        pick <- function(x, type = c("vector", "matrix")) {
            type <- match.arg(type)
            if (type == "matrix") x[, 1] else x[1]
        }
        pick(4:6)
    };
    assert_eq!(first.scalar(), Some(4));
}

#[test]
fn a_column_hides_a_variable_and_a_rust_variable_stays_in_reach() {
    let limit = 1.5;
    let value = r! {
        size <- 100
        k <- 10
        d <- data.frame(size = c(1, 2))
        with(subset(d, size > limit), size * k)
    };
    assert_eq!(value.to_string(), "[1] 20");
}

#[test]
fn a_rust_variable_may_have_the_name_of_a_newer_function() {
    let (scale, names) = (2.0, ["a", "b"]);
    let value: Matrix<Double, 2, 1> = r! {
        twice <- function(x) c(x, x)
        matrix(twice(scale), dimnames = list(names, NULL))
    };
    assert_eq!(value.to_string(), "  [,1]\na    2\nb    2");
}

#[test]
fn a_function_in_a_list_is_not_called_with_an_old_variable() {
    let result = try_r! {
        k <- 1
        functions <- list(get = function() k)
        k <- 2
        functions$get()
    };
    assert_eq!(result.unwrap_err().kind(), ErrorKind::Unsupported);
}

#[test]
fn a_signature_takes_a_data_frame() {
    let value = r! {
        # rshape: (d: data.frame(x: double, y: double)[n]) -> list(products: double[n])
        multiply <- function(d) list(products = d$x * d$y)
        multiply(data.frame(x = 1:2, y = c(3, 4), z = "a"))$products
    };
    assert_eq!(value.to_string(), "[1] 3 8");
}

#[test]
fn a_replaced_string_is_the_new_name() {
    let value = r! { l <- list(a = 1, b = 1:3); key <- c("a", "a"); key[2] <- "b"; l[[key[2]]] + 1:3 };
    assert_eq!(value.to_string(), "[1] 2 4 6");
}
