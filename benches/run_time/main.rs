//! rshape's run time beside a hand-written loop, ndarray, nalgebra and GNU R.
//!
//! At 4 cells, rshape, nalgebra and the loop have the size in their types. At the larger sizes none does.

mod contest;
mod functions;
mod gnu_r;

use contest::Contest;
use nalgebra::{DMatrix, DVector, Matrix2, Vector4};
use ndarray::{Array1, Array2, Axis};
use rshape::{MatrixOf, r, rows, vector};
use std::hint::black_box as hide;

const CHAIN: &str = "a * b + d";
const RECYCLE: &str = "a + pair";
const MASK: &str = "a[a > 0.5]";
const GATHER: &str = "a[index]";
const SUM: &str = "sum(a)";
const PRODUCT: &str = "m %*% m";
const FILL: &str = "x <- numeric(n); for (i in 1:n) x[i] <- i / 2; x";

/// Numbers from 0 to 1 in no useful order, the same as `setup` gives R.
fn data(n: usize, seed: f64) -> Vec<f64> {
    (1..=n).map(|i| (i as f64 * seed).sin().abs()).collect()
}

fn setup(n: usize) -> String {
    format!(
        "n <- {n}L; a <- abs(sin(1:n * 1.7)); b <- abs(sin(1:n * 2.3)); d <- abs(sin(1:n * 3.1)); pair <- c(1, 2); \
         index <- as.integer((1:n * 7919) %% n + 1); m <- matrix(a[seq_len(floor(sqrt(n))^2)], floor(sqrt(n)))"
    )
}

fn small(contest: &mut Contest) {
    let [a, b, d]: [[f64; 4]; 3] = [1.7, 2.3, 3.1].map(|seed| data(4, seed).try_into().expect("four cells"));
    let (setup, pair, index) = (setup(4), [1.0, 2.0], [4, 3, 2, 1]);
    let (typed, nd, na) =
        ([a, b, d].map(vector), [a, b, d].map(|x| Array1::from(x.to_vec())), [a, b, d].map(Vector4::from));

    contest
        .task("chain", 4, &setup, CHAIN)
        .by("rshape", || {
            let [a, b, d] = hide(&typed);
            r! { a * b + d }
        })
        .by("loop", || {
            let (a, b, d) = (hide(&a), hide(&b), hide(&d));
            std::array::from_fn::<f64, 4, _>(|i| a[i] * b[i] + d[i])
        })
        .by("ndarray", || {
            let [a, b, d] = hide(&nd);
            a * b + d
        })
        .by("nalgebra", || {
            let [a, b, d] = hide(&na);
            a.component_mul(b) + d
        });
    contest
        .task("recycle", 4, &setup, RECYCLE)
        .by("rshape", || {
            let (a, pair) = (hide(&typed[0]), hide(&pair));
            r! { a + pair }
        })
        .by("loop", || {
            let (a, pair) = (hide(&a), hide(&pair));
            std::array::from_fn::<f64, 4, _>(|i| a[i] + pair[i % 2])
        });
    contest
        .task("mask", 4, &setup, MASK)
        .by("rshape", || {
            let a = hide(&typed[0]);
            r! { a[a > 0.5] }
        })
        .by("loop", || hide(&a).iter().copied().filter(|&x| x > 0.5).collect::<Vec<_>>());
    contest
        .task("gather", 4, &setup, GATHER)
        .by("rshape", || {
            let (a, index) = (hide(&typed[0]), hide(&index));
            r! { a[index] }
        })
        .by("loop", || hide(&index).map(|i| hide(&a)[i as usize - 1]))
        .by("ndarray", || hide(&nd[0]).select(Axis(0), hide(&[3, 2, 1, 0])));
    contest
        .task("sum", 4, &setup, SUM)
        .by("rshape", || {
            let a = hide(&typed[0]);
            r! { sum(a) }
        })
        .by("loop", || hide(&a).iter().sum::<f64>())
        .by("ndarray", || hide(&nd[0]).sum())
        .by("nalgebra", || hide(&na[0]).sum());
    let (m, nd, na) = (
        rows([[a[0], a[2]], [a[1], a[3]]]),
        ndarray::array![[a[0], a[2]], [a[1], a[3]]],
        Matrix2::from_column_slice(&a),
    );
    contest
        .task("product", 4, &setup, PRODUCT)
        .by("rshape", || {
            let m = hide(&m);
            r! { m %*% m }
        })
        .by("ndarray", || hide(&nd).dot(&nd))
        .by("nalgebra", || {
            let m = hide(&na);
            m * m
        });
    contest
        .task("fill", 4, &setup, FILL)
        .by("rshape", || r! { n <- 4; x <- numeric(n); for (i in 1:n) x[i] <- i / 2; x });
}

fn large(contest: &mut Contest, n: usize) {
    let [a, b, d] = [1.7, 2.3, 3.1].map(|seed| data(n, seed));
    let (setup, pair) = (setup(n), [1.0, 2.0]);
    let offsets: Vec<usize> = (1..=n).map(|i| i * 7919 % n).collect();
    let index: Vec<i32> = offsets.iter().map(|&offset| offset as i32 + 1).collect();
    let (nd, na) = ([&a, &b, &d].map(|x| Array1::from(x.clone())), [&a, &b, &d].map(|x| DVector::from(x.clone())));
    let (a, b, d) = (hide(&a), hide(&b), hide(&d));

    contest
        .task("chain", n, &setup, CHAIN)
        .by("rshape", || r! { a * b + d })
        .by("loop", || a.iter().zip(b).zip(d).map(|((a, b), d)| a * b + d).collect::<Vec<_>>())
        .by("ndarray", || &nd[0] * &nd[1] + &nd[2])
        .by("nalgebra", || na[0].component_mul(&na[1]) + &na[2]);
    contest
        .task("function", n, &format!("{setup}; f <- function(a, b, d) {CHAIN}"), "f(a, b, d)")
        .by("rshape", || r! { f <- function(a, b, d) a * b + d; f(a, b, d) })
        .by("loop", || a.iter().zip(b).zip(d).map(|((a, b), d)| a * b + d).collect::<Vec<_>>());
    contest
        .task("recycle", n, &setup, RECYCLE)
        .by("rshape", || r! { a + pair })
        .by("loop", || a.iter().enumerate().map(|(i, a)| a + pair[i % 2]).collect::<Vec<_>>())
        .by("ndarray", || {
            &nd[0].view().into_shape_with_order((n / 2, 2)).expect("an even length") + &ndarray::aview1(&pair)
        });
    contest
        .task("mask", n, &setup, MASK)
        .by("rshape", || r! { a[a > 0.5] })
        .by("loop", || a.iter().copied().filter(|&x| x > 0.5).collect::<Vec<_>>());
    contest
        .task("gather", n, &setup, GATHER)
        .by("rshape", || r! { a[index] })
        .by("loop", || index.iter().map(|&i| a[i as usize - 1]).collect::<Vec<_>>())
        .by("ndarray", || nd[0].select(Axis(0), &offsets))
        .by("nalgebra", || na[0].select_rows(&offsets));
    contest
        .task("sum", n, &setup, SUM)
        .by("rshape", || r! { sum(a) })
        .by("loop", || hide(a).iter().sum::<f64>())
        .by("ndarray", || hide(&nd[0]).sum())
        .by("nalgebra", || hide(&na[0]).sum());
    product(contest, n.isqrt());
    contest
        .task("fill", n, &setup, FILL)
        .by("rshape", || {
            let n = hide(n as i32);
            r! { x <- numeric(n); for (i in 1:n) x[i] <- i / 2; x }
        })
        .by("loop", || {
            let mut x = vec![0.0; hide(n)];
            (1..=n).for_each(|i| x[i - 1] = i as f64 / 2.0);
            x
        });
}

fn product(contest: &mut Contest, side: usize) {
    let cells = data(side * side, 1.7);
    let m = MatrixOf::from_columns(side, side, cells.clone()).expect("a square");
    let (nd, na) =
        (Array2::from_shape_vec((side, side), cells.clone()).expect("a square"), DMatrix::from_vec(side, side, cells));
    contest
        .task("product", side * side, &setup(side * side), PRODUCT)
        .by("rshape", || r! { m %*% m })
        .by("ndarray", || nd.dot(&nd))
        .by("nalgebra", || &na * &na);
}

fn main() {
    let mut contest = Contest::new();
    small(&mut contest);
    large(&mut contest, 1000);
    large(&mut contest, 1_000_000);
    product(&mut contest, 500);
    functions::functions(&mut contest);
    contest.report();
    functions::whole_scripts();
}
