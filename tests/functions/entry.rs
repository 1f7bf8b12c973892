//! What the types leave open is checked on entry and on return.

use rshape::{Double, Error, Integer, MatrixOf, Vector, VectorOf, r_fn, rows, vector};

r_fn! {
    fn dot<N>(a: &VectorOf<Double, N>, b: &VectorOf<Double, N>) -> Result<f64, Error> { sum(a * b) }

    fn leading<N, P>(x: &MatrixOf<Double, N, P>, k: usize) -> Result<VectorOf<Double, N>, Box<dyn std::error::Error>>
    where
        k <= P,
    {
        rowSums(x[, 1:k, drop = FALSE])
    }

    fn total<N>(x: &VectorOf<Double, N>) -> f64 where N >= 0 { sum(x) }

    fn distinct<N>(x: &VectorOf<Double, N>) -> Result<VectorOf<Double, N>, Error> { unique(x) }

    fn halved(x: i32) -> Result<Vector<Integer, 1>, Error> { x / 2 }
}

fn unknown(cells: &[f64]) -> VectorOf<Double> {
    cells.to_vec().into()
}

#[test]
fn extents_that_are_known_late_must_agree() {
    assert_eq!(dot(&unknown(&[1.0, 2.0]), &vector([3.0, 4.0])).unwrap(), 11.0);
    assert_eq!(dot(&vector([3.0, 4.0]), &unknown(&[1.0, 2.0])).unwrap(), 11.0);
    // R would recycle these.
    let error = dot(&unknown(&[1.0, 2.0]), &unknown(&[1.0; 4])).unwrap_err();
    assert_eq!((error.message(), error.entry()), ("argument 2 has length 4, not 2", Some("signature-call")));
    assert_eq!(error.expression(), Some("dot"));
}

#[test]
fn a_size_is_at_least_1_unless_stated() {
    assert_eq!(dot(&unknown(&[]), &unknown(&[])).unwrap_err().message(), "the size N is 0, which is below 1");
    assert_eq!(total(&unknown(&[])), 0.0);
}

#[test]
fn conditions_are_checked() {
    let x = rows([[1.0, 2.0]]);
    assert_eq!(leading(&x, 2).unwrap(), vector([3.0]));
    let message = leading(&x, 3).unwrap_err().to_string();
    assert!(message.starts_with("the condition k <= P does not hold, with N = 1, P = 2, k = 3"), "{message}");
}

#[test]
fn a_result_that_was_not_proved_is_checked() {
    assert_eq!(distinct(&vector([1.0, 2.0])).unwrap(), vector([1.0, 2.0]));
    assert_eq!(distinct(&unknown(&[1.0, 1.0])).unwrap_err().message(), "the result has length 1, not 2");
    assert_eq!(halved(4).unwrap(), vector([2]));
    assert_eq!(halved(3).unwrap_err().message(), "the result has mode double, not integer");
}

#[test]
#[should_panic(expected = "argument 1 has length 3, not 2")]
fn without_a_result_it_panics() {
    r_fn! { fn norm2(x: &Vector<Double, 2>) -> f64 { sqrt(sum(x^2)) } }
    norm2(&unknown(&[1.0, 2.0, 3.0]));
}
