use rshape::{Double, ErrorKind, Integer, Matrix, MatrixOf, Unknown, Vector, VectorOf, nat, r, try_r};

#[test]
fn rust_data_is_usable_by_name() {
    let (number, count, flag, text, gap) = (1.5, 2, true, "a", None::<f64>);
    assert_eq!(r! { c(number, count, flag, gap) }.to_vec(), [Some(1.5), Some(2.0), Some(1.0), None]);
    let (owned, words) = (String::from("b"), vec![Some("c"), None]);
    assert_eq!(r! { c(text, owned, words) }.to_vec(), [Some("a"), Some("b"), Some("c"), None]);
    let (three, slice) = ([1, 2, 3], &[true, false][..]);
    let (known, unknown): (Vector<Integer, 3>, VectorOf<Integer>) = (r! { three }, r! { slice + 0L });
    assert_eq!((known.into_vec(), unknown.into_vec()), (vec![1, 2, 3], vec![1, 0]));
}

#[test]
fn nan_is_not_na() {
    let cells = r! { c(0 / 0, NA) }.to_vec();
    assert!(cells[0].unwrap().is_nan() && cells[1].is_none());
}

#[test]
fn a_vec_moves_in_and_out_without_a_copy() {
    let cells = vec![0.5; 100];
    let address = cells.as_ptr();
    let refined: Vector<Double, 100> = VectorOf::from(cells).refine().unwrap();
    let cells = refined.into_vec();
    assert_eq!(cells.as_ptr(), address);
}

#[test]
fn refining_checks_mode_rank_and_extents() {
    let m = MatrixOf::from_columns(2, 3, vec![0.0; 6]).unwrap();
    assert!(m.clone().refine::<MatrixOf<Double, Unknown, nat!(3)>>().is_ok());
    assert!(m.clone().refine::<Vector<Double, 6>>().is_err());
    assert!(m.clone().refine::<Matrix<Integer, 2, 3>>().is_err());
    let error = m.refine::<Matrix<Double, 3, 2>>().unwrap_err();
    assert_eq!(error.message(), "the value is double[2 x 3], but double[3 x 2] was asked for");
    assert!(MatrixOf::from_columns(2, 2, vec![0.0; 6]).is_err());
}

#[test]
fn errors_name_the_expression_and_their_kind() {
    let x = vec![1.0, 2.0, 3.0];
    let error = try_r! { y <- x * 2; y + 1:2 }.unwrap_err();
    assert_eq!((error.kind(), error.entry()), (ErrorKind::Fault, Some("uneven-recycling")));
    assert_eq!((error.expression(), error.location().map(|at| at.0)), (Some("y + 1:2"), Some(file!())));
    assert_eq!(try_r! { if (x[1] > 0) stop("no") else 1 }.unwrap_err().kind(), ErrorKind::Stop);
}

#[test]
#[should_panic(expected = "non-conformable arguments")]
fn the_macro_panics_in_the_same_words() {
    let x = vec![1.0, 2.0, 3.0];
    r! { diag(2) %*% x };
}

#[test]
fn values_cross_threads() {
    let (v, f) = (r! { c(a = 1, b = 2) }, r! { function(x) x * 2 });
    let doubled = std::thread::spawn(move || f.call(&v)).join().unwrap();
    assert_eq!((doubled.as_slice(), doubled.names(0)), (&[2.0, 4.0][..], Some(vec![Some("a"), Some("b")])));
}
