//! Laws that the kernels obey, each checked against a naive model or another kernel.

use super::matrices::{array, matrix};
use crate::faults::{self, Result};
use crate::kernels::common::coerce;
use crate::kernels::matrices::{bind, margins, product, solve, transpose};
use crate::kernels::subscripts::{assign, subset};
use crate::kernels::vectors::{blank, combine, rep, seq, slice};
use crate::storage::{Argument, Arguments, Cells, Data, Dynamic, NA_DOUBLE, NA_INTEGER, View, is_na_double};
use proptest::collection::vec;
use proptest::prelude::*;

const NONE: View<'static> = View::MISSING;
const FALSE: View<'static> = View::plain(Cells::Logical(&[0]));

fn integers(cells: &[i32]) -> View<'_> {
    View::plain(Cells::Integer(cells))
}

fn doubles(cells: &[f64]) -> View<'_> {
    View::plain(Cells::Double(cells))
}

fn numbers(x: &Dynamic) -> Vec<f64> {
    coerce::doubles(x.view()).unwrap().to_vec()
}

fn whole(x: &Dynamic) -> Vec<i32> {
    coerce::integers(x.view()).unwrap().to_vec()
}

fn with_dots(values: &[View<'_>], call: impl FnOnce(View<'_>) -> Result<Dynamic>) -> Result<Dynamic> {
    let arguments: Vec<_> = values.iter().copied().map(Argument::positional).collect();
    call(View::plain(Cells::List(Arguments::Borrowed(&arguments))))
}

fn subset(x: View<'_>, subscripts: &[View<'_>]) -> Result<Dynamic> {
    with_dots(subscripts, |dots| subset::subset(x, dots, FALSE))
}

/// An array of small whole numbers, so that sums are exact in any order.
fn array(dim: &[usize], seed: usize) -> Dynamic {
    let cells = (0..dim.iter().product()).map(|at: usize| ((at * at * 7 + at * seed + seed) % 19) as f64 - 9.0);
    Dynamic { data: Data::Double(cells.collect()), dim: dim.into(), names: None }
}

fn mask() -> impl Strategy<Value = Vec<i32>> {
    vec(prop_oneof![4 => Just(0), 4 => Just(1), 1 => Just(NA_INTEGER)], 0..50)
}

proptest! {
    #[test]
    fn positions_select_their_cells(x in vec(0..99, 0..40), at in vec(0..45, 0..40)) {
        let cell = |&at: &i32| x.get(at as usize - 1).copied().unwrap_or(NA_INTEGER);
        let expected: Vec<_> = at.iter().filter(|&&at| at > 0).map(cell).collect();
        let fractions: Vec<_> = at.iter().map(|&at| f64::from(at) + 0.5).collect();
        prop_assert_eq!(&whole(&subset(integers(&x), &[integers(&at)])?), &expected);
        prop_assert_eq!(&whole(&subset(integers(&x), &[doubles(&fractions)])?), &expected);
    }

    #[test]
    fn negative_positions_leave_the_rest(length in 0..25, at in vec(-30..0, 1..4)) {
        let x: Vec<_> = (1..=length).collect();
        let expected: Vec<_> = x.iter().copied().filter(|cell| !at.contains(&-cell)).collect();
        prop_assert_eq!(whole(&subset(integers(&x), &[integers(&at)])?), expected);
    }

    #[test]
    fn masks_recycle_and_keep_na(mask in mask(), extra in prop_oneof![Just(0usize), 0..9usize]) {
        let x: Vec<_> = (0..(mask.len() + extra) as i32).collect();
        let kept = x.iter().zip(mask.iter().cycle()).filter(|&(_, &keep)| keep != 0);
        let expected: Vec<_> = kept.map(|(&cell, &keep)| if keep == 1 { cell } else { NA_INTEGER }).collect();
        prop_assert_eq!(whole(&subset(integers(&x), &[View::plain(Cells::Logical(&mask))])?), expected);
    }

    #[test]
    fn a_block_reads_back_as_assigned(rows in 1..7usize, depth in 1..4usize, width in 1..5i32, seed in 0..99usize) {
        let columns: Vec<_> = (1..=width).rev().collect();
        let (x, block) = (array(&[rows, 5, depth], seed), array(&[rows, columns.len(), depth], seed + 1));
        let subscripts = [NONE, integers(&columns), NONE];
        let changed = with_dots(&subscripts, |dots| assign::replace_subset(x.view(), dots, block.view()))?;
        prop_assert_eq!(numbers(&subset(changed.view(), &subscripts)?), numbers(&block));
        let rest = [NONE, integers(&[5]), NONE];
        prop_assert_eq!(numbers(&subset(changed.view(), &rest)?), numbers(&subset(x.view(), &rest)?));
    }

    #[test]
    fn head_and_tail_split_a_vector(x in vec(0..99, 0..40), n in 1..45) {
        let (head, tail) = (slice::head(integers(&x), integers(&[n]))?, slice::tail(integers(&x), integers(&[-n]))?);
        prop_assert_eq!(whole(&with_dots(&[head.view(), tail.view()], combine::c)?), x);
    }

    #[test]
    fn rep_stretches_then_recycles(x in vec(0..99, 1..20), each in 1..4, length in 0..99) {
        let expected: Vec<_> = (0..length).map(|at| x[(at / each) as usize % x.len()]).collect();
        prop_assert_eq!(whole(&rep::rep(integers(&x), NONE, integers(&[length]), integers(&[each]))?), expected);
    }

    #[test]
    fn aperm_moves_each_cell(a in 0..5usize, b in 0..5usize, c in 0..5usize) {
        let x = array(&[a, b, c], 3);
        let (before, after) = (numbers(&x), numbers(&transpose::aperm(x.view(), integers(&[2, 3, 1]))?));
        let expected: Vec<_> = (0..before.len()).map(|at| before[at / (b * c) + a * (at % (b * c))]).collect();
        prop_assert_eq!(after, expected);
    }

    #[test]
    fn rbind_is_cbind_transposed(rows in 1..40usize, left in 0..40usize, right in 0..4usize) {
        let (x, y, scalar) = (array(&[rows, left], 1), array(&[rows, right], 2), doubles(&[0.5]));
        let (tx, ty) = (transpose::t(x.view())?, transpose::t(y.view())?);
        let beside = transpose::t(with_dots(&[x.view(), scalar, y.view()], bind::cbind)?.view())?;
        let beneath = with_dots(&[tx.view(), scalar, ty.view()], bind::rbind)?;
        prop_assert_eq!((numbers(&beside), &beside.dim), (numbers(&beneath), &beneath.dim));
        prop_assert_eq!(numbers(&margins::row_sums(x.view(), NONE)?), numbers(&margins::col_sums(tx.view(), NONE)?));
    }

    #[test]
    fn products_follow_the_definition(n in 0..14usize, k in prop_oneof![0..14usize, 60..70usize], m in 0..14usize) {
        let (x, y) = (array(&[n, k], 1), array(&[k, m], 2));
        let (a, b) = (numbers(&x), numbers(&y));
        let cell = |at: usize| (0..k).map(|j| a[at % n + j * n] * b[j + at / n * k]).sum();
        let expected: Vec<f64> = (0..n * m).map(cell).collect();
        prop_assert_eq!(&numbers(&product::matmul(x.view(), y.view())?), &expected);
        prop_assert_eq!(&numbers(&product::crossprod(transpose::t(x.view())?.view(), y.view())?), &expected);
        prop_assert_eq!(&numbers(&product::tcrossprod(x.view(), transpose::t(y.view())?.view())?), &expected);
    }

    #[test]
    fn solve_undoes_a_product(order in 1..20usize, seed in 0..99usize) {
        // A heavy anti-diagonal makes the matrix regular, and forces rows to swap.
        let mut cells = numbers(&array(&[order, order], seed));
        (0..order).for_each(|k| cells[k * order + order - 1 - k] += 500.0);
        let (a, x) = (View { dim: &[order, order], ..doubles(&cells) }, array(&[order, 2], seed));
        let found = solve::solve(a, product::matmul(a, x.view())?.view())?;
        prop_assert!(numbers(&found).iter().zip(numbers(&x)).all(|(found, x)| (found - x).abs() < 1e-9));
        let determinant = numbers(&solve::det(a)?)[0];
        prop_assert_eq!(determinant > 0.0, (order / 2).is_multiple_of(2));
        prop_assert!((determinant * numbers(&solve::det(solve::solve(a, NONE)?.view())?)[0] - 1.0).abs() < 1e-9);
    }
}

#[test]
fn na_spreads_through_a_blocked_product_of_zeros() {
    let (mut cells, zeros) = ([1.0; 400], [0.0; 400]);
    cells[0] = NA_DOUBLE;
    let square = |cells| View { dim: &[20, 20], ..doubles(cells) };
    let result = numbers(&product::matmul(square(&cells), square(&zeros)).unwrap());
    assert!(result.iter().enumerate().all(|(at, &cell)| is_na_double(cell) == at.is_multiple_of(20)));
}

#[test]
fn growing_by_one_cell_rarely_moves_the_vector() {
    let (mut x, mut capacities) = (Dynamic::default(), Vec::new());
    for position in 1..=5000 {
        let at = [position];
        let subscript = [Argument::positional(integers(&at))];
        x = assign::subset_in_place(x, Arguments::Borrowed(&subscript), integers(&at)).unwrap();
        let Data::Integer(cells) = &x.data else { panic!("the mode changed") };
        capacities.push(cells.capacity());
    }
    capacities.dedup();
    assert!(capacities.len() < 16);
    assert_eq!(whole(&x), (1..=5000).collect::<Vec<_>>());
}

#[test]
fn sizes_past_the_limit_are_errors() {
    let (one, huge, wide) = (doubles(&[1.0]), doubles(&[1e300]), integers(&[1 << 30]));
    let (tall, flat) = (array(&[1 << 30, 0], 0), array(&[0, 1 << 30], 0));
    for result in [
        blank::numeric(huge),
        matrix::matrix(one, wide, wide, NONE, NONE),
        array::array(one, integers(&[1 << 30; 3]), NONE),
        seq::colon(one, huge),
        seq::seq(one, one, NONE, huge, NONE),
        rep::rep(one, huge, NONE, huge),
        assign::replace(one, huge, one),
        blank::set_length(one, huge),
        product::matmul(tall.view(), flat.view()),
        with_dots(&[flat.view(); 3], bind::cbind),
    ] {
        assert_eq!(result.unwrap_err().message(), faults::TooLarge::error().message());
    }
}

#[test]
fn faults_come_in_the_order_and_words_of_r() {
    let (x, square) = (array(&[2, 3], 0), |cells| View { dim: &[2, 2], ..doubles(cells) });
    let set =
        |subscripts: &[View<'_>], value| with_dots(subscripts, |dots| assign::replace_subset(x.view(), dots, value));
    let (three, first) = (integers(&[1, 2, 3]), integers(&[1]));
    for (result, words) in [
        (subset(x.view(), &[integers(&[-1, 3]), first]), "subscript out of bounds"),
        (subset(x.view(), &[integers(&[-1, NA_INTEGER]), first]), "only 0's may be mixed with negative subscripts"),
        (set(&[integers(&[1, NA_INTEGER])], three), "NAs are not allowed in subscripted assignments"),
        (set(&[first, NONE], integers(&[])), "replacement has length zero"),
        (set(&[first, NONE], View::NULL), "number of items to replace is not a multiple of replacement length"),
        (matrix::matrix(three, integers(&[0]), NONE, NONE, NONE), "data is too long"),
        (product::matmul(three, first), "non-conformable arguments"),
        (solve::solve(square(&[1.0, 2.0, 2.0, 4.0]), NONE), "system is exactly singular: U[2,2] = 0"),
        (solve::solve(square(&[1.0, 1.0, 1.0, 1.0 + 2e-16]), doubles(&[1.0, 1.0])), "condition number = 5.55112e-17"),
    ] {
        let error = result.unwrap_err();
        assert!(error.message().ends_with(words), "{error}");
    }
}
