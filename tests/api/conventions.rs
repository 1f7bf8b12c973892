//! The standard library's traits and the constructors that Rust programmers look for.

use rshape::{
    AnyShape, Array3, AtMost, Character, Double, Extent, Integer, Logical, Matrix, MatrixOf, Unknown, Value, Vector,
    VectorOf, known, nat, r, rows, vector,
};
use std::collections::HashSet;
use std::panic::{UnwindSafe, catch_unwind};

fn panic_of<T>(code: impl FnOnce() -> T + UnwindSafe) -> String {
    *catch_unwind(code).err().expect("a panic").downcast().unwrap()
}

#[test]
fn the_default_is_blank_and_as_small_as_the_type_allows() {
    assert_eq!(Matrix::<Integer, 2, 20>::default().as_slice(), [0; 40]);
    assert_eq!(Vector::<Logical, 2>::default().to_vec(), [Some(false); 2]);
    assert_eq!(Matrix::<Character, 1, 2>::default(), rows([["", ""]]));
    assert_eq!(MatrixOf::<Double, Unknown, nat!(3)>::default().dim(), [0, 3]);
    assert!(VectorOf::<Double, AtMost<nat!(3)>>::default().is_empty());
    assert!(Value::<Double, AnyShape>::default().is_empty());
}

#[test]
fn constructors_count_from_zero() {
    assert_eq!(Matrix::<Integer, 2, 3>::identity(), rows([[1, 0, 0], [0, 1, 0]]));
    assert!(Matrix::<Double, 0, 2>::identity().is_empty());
    let zeros: Matrix<Double, 1, 2> = MatrixOf::zeros();
    assert_eq!(zeros, rows([[0.0, 0.0]]));
    assert_eq!(Vector::<_, 2>::from_fn(|i| (i > 0).then(|| format!("x{i}"))).to_vec(), [None, Some("x1")]);
    assert_eq!(VectorOf::<Integer>::from_shape_fn(20, |i| i as i32).unwrap()[19], 19);
    let error = Matrix::<Double, 2, 2>::from_shape_fn((2, 3), |_, _| -> f64 { unreachable!() }).unwrap_err();
    assert_eq!(error.message(), "the value has the shape [2 x 3], but [2 x 2] was asked for");
    assert!(MatrixOf::<Double>::from_shape_fn((usize::MAX, 2), |_, _| 0.0).is_err());
}

#[test]
fn each_index_is_checked_against_its_own_extent() {
    let mut a: Array3<Integer, 2, 3, 2> = r! { array(1:12, c(2, 3, 2)) };
    a[(1, 0, 1)] *= 10;
    assert_eq!((r! { a[2, 1, 2] }.scalar(), a[7]), (Some(80), 80));
    let message = panic_of(|| rows([[1, 2], [3, 4]])[(2, 0)]);
    assert_eq!(message, "the index (2, 0), counted from 0, is out of bounds for the shape [2 x 2]");
    assert!(panic_of(|| vector([1.0])[1]).contains("the index 1"));
}

#[test]
fn every_kind_of_storage_changes_in_place() {
    fn doubled<N: Extent>(mut v: VectorOf<Double, N>) -> Vec<f64> {
        for cell in &mut v {
            *cell *= 2.0;
        }
        v.into()
    }
    assert_eq!(doubled(vector([1.0, 2.0])), [2.0, 4.0]);
    assert_eq!(doubled(vector([1.0; 17])), [2.0; 17]);
    assert_eq!(doubled(vec![3.0].into()), [6.0]);
    assert_eq!(doubled(r! { x <- c(1.5, 2.5); x[x > 2] }), [5.0]);
}

#[test]
fn loops_see_what_iter_sees() {
    let words = vector([Some("a"), None, Some("c")]);
    assert_eq!((&words).into_iter().rev().collect::<Vec<_>>(), [Some("c"), None, Some("a")]);
    assert_eq!(words.into_iter().collect::<Vec<_>>(), [Some("a".to_owned()), None, Some("c".to_owned())]);
    assert_eq!(known!(1:3).into_iter().len(), 3);
}

#[test]
fn assignments_agree_with_the_operators() {
    let start = r! { matrix(c(1, NA, 3, 4), 2, dimnames = list(c("a", "b"), NULL)) };
    let mut m = start.clone();
    m += 1.0;
    m *= &start;
    m -= [1, 2];
    m /= vec![2.0, 4.0];
    m %= 3;
    assert_eq!(m, r! { (((start + 1) * start - 1:2) / c(2, 4)) %% 3 });
    let (mut count, mut flags, mut plain) = (vector([i32::MAX, 1]), vector([true, false]), vector([1.0, 2.0]));
    count += 1;
    flags |= None::<bool>;
    plain += r! { c(a = 1, b = 2) };
    assert_eq!((count.to_vec(), flags.to_vec()), (vec![None, Some(2)], vec![Some(true), None]));
    assert_eq!(plain, r! { c(a = 2, b = 4) });
}

#[test]
fn an_assignment_keeps_a_length_that_the_type_leaves_open() {
    let message = panic_of(|| {
        let mut v = VectorOf::from(vec![1.0]);
        v += [1.0, 2.0];
    });
    assert_eq!(message, "this assignment would change its left side from double[1] to double[2]");
}

#[test]
fn sums_and_products_go_cell_by_cell() {
    let points = [vector([1.0, 2.0]), vector([3.0, 4.0])];
    assert_eq!(points.iter().sum::<Vector<Double, 2>>(), vector([4.0, 6.0]));
    assert_eq!(points[..0].iter().product::<Vector<Double, 2>>(), vector([1.0, 1.0]));
    let open: VectorOf<Integer> = [vec![1, 2], vec![3, 4]].into_iter().map(VectorOf::from).sum();
    assert_eq!(open.as_slice(), [4, 6]);
}

#[test]
fn map_keeps_names_and_na() {
    let counts = r! { c(a = 1L, b = NA) };
    assert_eq!(counts.map(|n| n > 0), r! { c(a = TRUE, b = NA) });
    let (two, one) = (VectorOf::from(vec![1, 2]), VectorOf::from(vec![1]));
    assert_eq!(panic_of(|| two.zip_map(&one, i32::max)), "`zip_map` needs one shape, but has [2] and [1]");
}

#[test]
fn conversions_check_lengths() {
    assert_eq!(Vector::<Double, 2>::try_from(&[1.0, 2.0][..]).unwrap(), [1.0, 2.0].into());
    assert!(Vector::<Logical, 2>::try_from(vec![true]).is_err());
    assert_eq!(<[[i32; 3]; 2]>::from(r! { matrix(1:6, 2) }), [[1, 3, 5], [2, 4, 6]]);
    let mut named = r! { c(a = 1) }.forget_length();
    named.extend([Some(2.0), None]);
    assert_eq!(named, r! { c(a = 1, 2, NA) }.forget_length());
    assert_eq!(AsRef::<[f64]>::as_ref(&named)[1], 2.0);
}

#[test]
fn equal_values_hash_alike() {
    let values = [0.0, -0.0, f64::NAN, -f64::NAN, 1.0].map(|cell| vector([cell]));
    assert_eq!(HashSet::from(values).len(), 3);
}

#[test]
fn a_precision_counts_decimals() {
    assert_eq!(format!("{:.2}", vector([Some(1.23456), Some(100.0), None])), "[1]   1.23 100.00     NA");
    assert_eq!(format!("{:.1?}", rows([[0.26]])), "double[1 x 1]\n     [,1]\n[1,]  0.3");
}

#[test]
fn nat_takes_constants_of_any_size() {
    const ROWS: usize = 5000;
    const NONE: usize = 0;
    let tall: MatrixOf<Double, nat!(ROWS), nat!(ROWS / 2500)> = r! { matrix(0, 5000, 2) };
    assert_eq!(tall.dim(), [ROWS, 2]);
    let _: nat!(NONE) = <nat!(0)>::default();
    let _: nat!(i32::MAX as usize) = <nat!(2147483647)>::default();
}
