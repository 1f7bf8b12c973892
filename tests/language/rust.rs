//! Free names, which are Rust variables.

use rshape::r;

#[test]
fn a_loop_updates_a_rust_variable_without_changing_it() {
    let (total, x) = (10.0, [1.0, 2.0, 3.0]);
    let result = r! { for (i in 1:3) { total <- total + x[i]; if (i > 1) x[i] <- 0 }; c(total, x) };
    assert_eq!(result.to_string(), "[1] 16  1  0  0");
    assert_eq!(r! { c(total, x) }.to_string(), "[1] 10  1  2  3");
}

#[test]
fn functions_read_rust_variables() {
    let (k, total) = (2.0, 1.0);
    let result = r! { f <- function(n) { for (i in 1:n) total <- total * k; total }; g <- function() f(3); g() };
    assert_eq!(result.to_string(), "[1] 8");
}

#[test]
fn a_local_variable_asks_for_no_rust_variable() {
    assert_eq!(r! { f <- function(n) { for (i in 1:n) last <- i; last }; last <- f(3); last }.to_string(), "[1] 3");
}

#[test]
fn the_name_of_a_base_function_is_a_variable_where_it_is_used_as_data() {
    let (t, c, max) = (2.0, [1.0, 3.0], 5.0);
    let result = r! { half <- function(x) x / 2; max <- max + 1; c(t * c, half(t), max(c), max) };
    assert_eq!(result.to_string(), "[1] 2 6 1 3 6");
}

#[test]
fn emitted_names_hide_no_rust_variable() {
    let (result, value, ty, k0, t3, f_run) = (1, 2, 3, 4, 5, 6);
    let sum = r! { f <- function(x) x; f(result + value + ty + k0 + t3 + f_run) };
    assert_eq!(sum.to_string(), "[1] 21");
}

#[test]
fn it_works_from_macro_rules_and_in_generic_functions() {
    macro_rules! scaled {
        ($x:ident) => {{
            let k = 10.0;
            r! { f <- function(v) v * k; f($x) }
        }};
    }
    fn generic<T: Into<f64>>(x: T) -> String {
        let x = x.into();
        scaled!(x).to_string()
    }
    assert_eq!(generic(2_u8), "[1] 20");
}
