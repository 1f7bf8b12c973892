//! R code calls a function of `r_fn!` wherever its name is in scope.

use crate::generic::{join, ridge};
use rshape::{Double, Vector, VectorOf, r, r_fn, try_r, vector};

#[test]
fn a_call_takes_its_type_from_the_signature() {
    let joined: Vector<Double, 5> = r! { join(1:2, c(0.5, 0, 0)) };
    assert_eq!(joined.as_slice(), [0.5, 0.0, 0.0, 1.0, 2.0]);
    let beta: Vector<Double, 2> = r! { ridge(lambda = 1, diag(2), y = c(4, 6)) };
    assert_eq!(beta.as_slice(), [2.0, 3.0]);
}

#[test]
fn functions_call_each_other_and_from_inside_r_functions() {
    r_fn! {
        fn mirrored<N>(x: &VectorOf<Double, N>) -> VectorOf<Double, 2 * N> { join(rev(x), x) }
        fn is_even(n: i32) -> bool { if (n == 0) TRUE else is_odd(n - 1L) }
        fn is_odd(n: i32) -> bool { if (n == 0) FALSE else is_even(n - 1L) }
    }
    assert_eq!(mirrored(&vector([1.0, 2.0])), vector([1.0, 2.0, 2.0, 1.0]));
    assert_eq!(r!(r"sapply(1:3, \(i) is_even(i))"), vector([false, true, false]));
}

#[test]
fn a_name_that_r_has_and_rshape_does_not_is_free() {
    r_fn! { fn predict(x: f64) -> f64 { x + 1 } }
    assert_eq!(r! { predict(predict(1)) }.scalar(), Some(3.0));
}

#[test]
fn arguments_that_draw_are_evaluated_in_order() {
    let drawn = r! { set.seed(1); join(runif(1), runif(1)) };
    assert_eq!(drawn, r! { set.seed(1); rev(runif(2)) });
}

#[test]
fn late_sizes_are_checked_on_entry() {
    let y = vec![1.0, 2.0, 3.0];
    assert_eq!(try_r! { ridge(diag(2), y, 0) }.unwrap_err().message(), "argument 2 has length 3, not 2");
}
