//! Linear algebra and margins.

use crate::{prints, stops};
use rshape::{r, try_r};

#[test]
fn a_pivot_may_be_too_small_to_have_a_reciprocal() {
    prints(r! { det(diag(c(1e-310, 1))) }, &["[1] 1e-310"]);
    prints(r! { det(matrix(c(1, 1e-160, 0, 1e-160, 0, 0, 0, 0, 1), 3)) }, &["[1] -9.999889e-321"]);
    stops(try_r! { solve(diag(c(1e-310, 1))) }, "system is computationally singular: reciprocal condition number = 0");
}

#[test]
fn sweep_needs_an_array() {
    let rows = 1;
    stops(try_r! { sweep(diag(2)[seq_len(rows), ], 1, 1) }, "'dims' cannot be of length 0");
}

#[test]
fn the_quick_inverse_of_two_by_two_rounds_as_the_general_one() {
    let cells = [0.0, 1.0, -3.0, 0.1, 1e-7, 7.3e5];
    for at in 0..cells.len().pow(4) {
        let [a, b, c, d] = [1, 6, 36, 216].map(|step| cells[at / step % 6]);
        let m = rshape::rows([[a, b], [c, d]]);
        let [quick, general] = [try_r! { solve(m) }, try_r! { solve(m, diag(2)) }].map(|inverse| {
            inverse.ok().map(|inverse| inverse.into_vec().into_iter().map(f64::to_bits).collect::<Vec<_>>())
        });
        assert_eq!(quick, general, "{m}");
    }
}
