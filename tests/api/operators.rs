use rshape::base::{c, colon, gt, matmul, matrix, power, t};
use rshape::{Double, Integer, Logical, Matrix, Missing, Operation, Vector, int, known, na, null, op, rows, vector};

#[test]
fn operators_take_values_references_and_rust_numbers() {
    let v = vector([1.0, 2.0, 3.0, 4.0]);
    let mixed: Vector<Double, 4> = (&v + v.clone()) * [1, 0] - 1 + 2.0 / &v;
    assert_eq!(mixed.as_slice(), [3.0, 0.0, 5.0 + 2.0 / 3.0, -0.5]);
    assert_eq!((-&v % 3).as_slice(), [2.0, 1.0, 0.0, 2.0]);
    assert_eq!(power(&v, 2).as_slice(), [1.0, 4.0, 9.0, 16.0]);
}

#[test]
fn logic_has_three_values() {
    let x = vector([Some(true), Some(false), None]);
    let (and, or): (Vector<Logical, 3>, Vector<Logical, 3>) = (&x & na(), &x | na());
    assert_eq!((and.to_vec(), or.to_vec()), (vec![None, Some(false), None], vec![Some(true), None, None]));
    assert_eq!((!x).to_vec(), [Some(false), Some(true), None]);
}

#[test]
fn integers_overflow_to_na_and_have_no_negative_zero() {
    let sum: Vector<Integer, 2> = vector([i32::MAX, 1]) + 1;
    assert_eq!(sum.to_vec(), [None, Some(2)]);
    assert_eq!(rshape::r! { 1 / (0L * -1L) }.scalar(), Some(f64::INFINITY));
    assert_eq!(rshape::r! { 1L %/% 0L + 0.5 }.scalar(), None);
}

#[test]
fn subscripts_have_exact_types() {
    let m: Matrix<Integer, 2, 3> = matrix(colon(int::<1>(), int::<6>()), int::<2>(), int::<3>()).plain();
    assert_eq!(m, rows([[1, 3, 5], [2, 4, 6]]));
    let column: Vector<Integer, 2> = m.at((Missing, int::<3>()));
    let kept: Matrix<Integer, 2, 1> = op::Subset.call((&m, (Missing, int::<3>()), known!(FALSE)));
    assert_eq!(column.as_slice(), kept.as_slice());
    assert_eq!(m.at(gt(&m, 4)).as_slice(), [5, 6]);
    assert_eq!(m.try_at((3, 1)).unwrap_err().message(), "subscript out of bounds");
    let square: Matrix<Double, 2, 2> = matmul(&m, t(&m));
    assert_eq!(square.assign((int::<1>(), Missing), 0).as_slice(), [0.0, 44.0, 0.0, 56.0]);
}

#[test]
fn c_coerces_to_the_highest_mode() {
    assert_eq!(c((true, null(), 2, 2.5, "a")).to_string(), r#"[1] "TRUE" "2"    "2.5"  "a"   "#);
}

#[test]
fn a_function_that_reads_no_mode_needs_no_bound() {
    fn warn<M: rshape::Mode>(x: &rshape::Vector<M, 2>) -> rshape::Scalar<rshape::Character> {
        rshape::base::warning(x)
    }
    assert_eq!(warn(&rshape::vector([1, 2])).to_vec(), [Some("12")]);
}
