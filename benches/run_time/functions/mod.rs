//! R functions with loops and recursion, through `r_fn!`, beside the same written in Rust and beside R's bytecode.

mod by_hand;
mod in_r;
mod kalman;
mod scripts;

pub use scripts::whole_scripts;

use crate::contest::Contest;
use crate::data;
use rshape::{Double, MatrixOf, Unknown};
use std::hint::black_box as hide;

const CONVOLUTION: &str = include_str!("programs/convolution.R");
const FIB: &str = include_str!("programs/fib.R");
const HEAT: &str = include_str!("programs/heat.R");
const EDIT_DISTANCE: &str = include_str!("programs/edit_distance.R");
const INSERTION_SORT: &str = include_str!("programs/insertion_sort.R");
const K_MEANS: &str = include_str!("programs/k_means.R");

type Table = MatrixOf<Double, Unknown, Unknown>;

/// R's own `data`.
const DATA: &str = "data <- function(n, seed) abs(sin(1:n * seed))";

/// Adds a row. `call` is a call of the function that `program` defines, on the values that `setup` makes.
fn row<T: PartialEq>(
    contest: &mut Contest,
    [program, setup, call]: [&str; 3],
    cells: usize,
    mut rshape: impl FnMut() -> T,
    mut by_hand: impl FnMut() -> T,
) {
    assert!(rshape() == by_hand(), "the two versions of `{call}` agree");
    let name = call.split('(').next().unwrap_or(call);
    let setup = format!("{program}{name} <- compiler::cmpfun({name}); {DATA}; {setup}");
    contest.task(&format!("functions-{name}"), cells, &setup, call).by("rshape", rshape).by("loop", by_hand);
}

fn matrix(rows: usize, columns: usize, seed: f64) -> Table {
    MatrixOf::from_columns(rows, columns, data(rows * columns, seed)).expect("the cells fill it")
}

/// Times them all.
pub fn functions(contest: &mut Contest) {
    let (a, b) = (data(2000, 1.7), data(100, 2.3));
    row(
        contest,
        [CONVOLUTION, "a <- data(2000, 1.7); b <- data(100, 2.3)", "convolve2(a, b)"],
        a.len(),
        || in_r::convolve2(hide(&a), hide(&b)),
        || by_hand::convolve2(hide(&a), hide(&b)),
    );
    row(contest, [FIB, "n <- 20", "fib(n)"], 1, || in_r::fib(hide(20.0)), || by_hand::fib(hide(20.0)));

    let u = matrix(200, 200, 1.7);
    row(
        contest,
        [HEAT, "u <- matrix(data(200 * 200, 1.7), 200)", "heat(u, 0.1)"],
        200 * 200,
        || hide(in_r::heat(hide(&u), hide(0.1))).as_slice()[201],
        || hide(by_hand::heat(hide(u.as_slice()), hide(200), hide(0.1)))[201],
    );

    let [a, b]: [Vec<i32>; 2] = [7, 11].map(|step| (1..=300).map(|i| i * step % 26).collect());
    row(
        contest,
        [EDIT_DISTANCE, "a <- (1:300 * 7L) %% 26L; b <- (1:300 * 11L) %% 26L", "edit_distance(a, b)"],
        a.len(),
        || in_r::edit_distance(hide(&a), hide(&b)),
        || by_hand::edit_distance(hide(&a), hide(&b)),
    );

    let x = data(600, 1.7);
    row(
        contest,
        [INSERTION_SORT, "x <- data(600, 1.7)", "insertion_sort(x)"],
        x.len(),
        || in_r::insertion_sort(hide(&x)),
        || by_hand::insertion_sort(hide(&x)),
    );

    let x = matrix(1000, 4, 1.7);
    let first_rows: Vec<f64> = x.as_slice().chunks(1000).flat_map(|column| &column[..5]).copied().collect();
    let centres: Table = MatrixOf::from_columns(5, 4, first_rows).expect("the cells fill it");
    row(
        contest,
        [K_MEANS, "x <- matrix(data(4000, 1.7), 1000); centres <- x[1:5, ]", "k_means(x, centres, 3L)"],
        4000,
        || in_r::k_means(hide(&x), hide(&centres), hide(3)),
        || by_hand::k_means(hide(x.as_slice()), hide(centres.as_slice()), hide(4), hide(3)),
    );

    let [a, b, d] = [1.7, 2.3, 3.1].map(|seed| data(1000, seed));
    let setup = "a <- data(1000, 1.7); b <- data(1000, 2.3); d <- data(1000, 3.1)";
    row(
        contest,
        ["chain <- function(a, b, d) a * b + d\n", setup, "chain(a, b, d)"],
        a.len(),
        || in_r::chain(hide(&a), hide(&b), hide(&d)),
        || hide(&a).iter().zip(hide(&b)).zip(hide(&d)).map(|((a, b), d)| a * b + d).collect(),
    );
    kalman::steps(contest);
}
