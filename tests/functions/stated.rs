//! `r_into!` gives the type that is asked for.

use rshape::{AnyMode, AnyShape, AtMost, Double, Integer, Matrix, MatrixOf, Value, Vector, VectorOf};
use rshape::{nat, r_into, try_r_into};

#[test]
fn the_type_may_be_vaguer() {
    let exact: Matrix<Double, 2, 3> = r_into! { matrix(0, 2, 3) };
    let rows: MatrixOf<Double, nat!(2)> = r_into! { exact };
    let bounded: VectorOf<Double, AtMost<nat!(9)>> = r_into! { 1:6 };
    let anything: Value<AnyMode, AnyShape> = r_into! { "a" };
    assert_eq!((rows.dim(), bounded.as_slice()[5], anything.len()), (&[2, 3][..], 6.0, 1));
}

#[test]
fn a_sharper_type_is_checked_at_run_time() {
    fn kept(data: &[i32]) -> Result<Vector<Integer, 2>, rshape::Error> {
        try_r_into! { data[data > 0] }
    }
    assert_eq!(kept(&[1, -1, 2]).unwrap().as_slice(), [1, 2]);
    assert_eq!(kept(&[1]).unwrap_err().message(), "the value has the shape [1], but [2] was asked for");
}

/// The types that plain `r!` gave in the first release, where the rules now know more.
#[test]
fn plain_r_keeps_its_released_types() {
    use rshape::r;
    let grid: VectorOf<Double> = r! { seq(0, 1, by = 0.25) };
    let third: VectorOf<Double> = r! { numeric(floor(10 / 3)) };
    let data = vec![1.0, 2.0];
    let same: VectorOf<Double> = r! { n <- length(data); data[1:n] + numeric(n) };
    let chosen: VectorOf<AnyMode, AtMost<nat!(2)>> =
        r! { s <- "a"; f <- function(k) switch(k, a = 1, b = c(1, 2)); f(s) };
    let signed: Vector<Double, 2> = r!(r"
        # rshape: (x: double[n]) -> double[?]
        f <- function(x) x + 0.5
        f(c(1, 2))
    ");
    assert_eq!([grid.len(), third.len(), same.len(), chosen.len(), signed.len()], [5, 3, 2, 1, 2]);
}

#[test]
fn plain_r_reads_generic_variables_where_no_rule_needs_their_extents() {
    fn summary<N: rshape::Extent>(x: &VectorOf<Double, N>) -> [f64; 2] {
        [rshape::r! { sum(x) }.as_slice()[0], rshape::r! { x }.as_slice()[0]]
    }
    assert_eq!(summary(&rshape::vector([1.0, 2.0])), [3.0, 1.0]);
}
