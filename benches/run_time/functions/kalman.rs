//! One step of a Kalman filter with 4 numbers of state and 2 of measurement.

use crate::contest::Contest;
use nalgebra::{Matrix2, Matrix2x4, Matrix4, Vector2, Vector4};
use rshape::{Double, Matrix, Vector, r};
use std::hint::black_box as hide;

#[allow(dead_code, reason = "its `main` is for running the example")]
#[path = "../../../examples/kalman.rs"]
mod example;

const SETUP: &str =
    "x <- c(4, 8, 1, 2); z <- c(5, 10); p <- diag(4); q <- diag(4) / 100; h <- p[1:2, ]; r <- diag(2) / 4
    f <- rbind(c(1, 0, 1, 0), c(0, 1, 0, 1), c(0, 0, 1, 0), c(0, 0, 0, 1))
    kalman <- function() {
        x <- f %*% x; p <- f %*% p %*% t(f) + q; k <- p %*% t(h) %*% solve(h %*% p %*% t(h) + r)
        cbind(x + k %*% (z - h %*% x), (diag(4) - k %*% h) %*% p)
    }
    kalman_by_r_fn <- kalman_by_r <- compiler::cmpfun(kalman)";

type Filter = example::Kalman<rshape::nat!(4), rshape::nat!(2)>;

/// The filter of the example, with nalgebra's types.
#[derive(Clone)]
struct Peer {
    x: Vector4<f64>,
    p: Matrix4<f64>,
    f: Matrix4<f64>,
    q: Matrix4<f64>,
    h: Matrix2x4<f64>,
    r: Matrix2<f64>,
}

impl Peer {
    /// The state and its covariance after a step.
    fn next(&self, z: &Vector2<f64>) -> (Vector4<f64>, Matrix4<f64>) {
        let Self { x, p, f, q, h, r } = self;
        let (x, p) = (f * x, f * p * f.transpose() + q);
        let k = p * h.transpose() * (h * p * h.transpose() + r).try_inverse().expect("it is not singular");
        (x + k * (z - h * x), (Matrix4::identity() - k * h) * p)
    }
}

/// The step in `r!`, where the sizes are in the types.
fn concrete(filter: &Filter, z: &Vector<Double, 2>) -> (Vector<Double, 4>, Matrix<Double, 4, 4>) {
    let Filter { state: x, covariance: p, transition: f, process_noise: q, observation: h, measurement_noise: r } =
        filter;
    let (x, p) = (r! { f %*% x }, r! { f %*% p %*% t(f) + q });
    let k = r! { p %*% t(h) %*% solve(h %*% p %*% t(h) + r) };
    (r! { drop(x + k %*% (z - h %*% x)) }, r! { (diag(4) - k %*% h) %*% p })
}

/// Times it through `r_fn!`, as the example has it, and through `r!`.
pub fn steps(contest: &mut Contest) {
    let (filter, z) = (example::track(), rshape::vector([5.0, 10.0]));
    let [p, f, q] = [&filter.covariance, &filter.transition, &filter.process_noise]
        .map(|square| Matrix4::from_column_slice(square.as_slice()));
    let x = Vector4::from_column_slice(filter.state.as_slice());
    let h = Matrix2x4::from_column_slice(filter.observation.as_slice());
    let r = Matrix2::from_column_slice(filter.measurement_noise.as_slice());
    let measured = Vector2::from_column_slice(z.as_slice());
    let peer = Peer { x, p, f, q, h, r };
    // The example's step changes its filter, so both sides start from a copy.
    let in_place = || {
        let mut peer = hide(&peer).clone();
        (peer.x, peer.p) = peer.next(hide(&measured));
        peer
    };
    let by_r_fn = || {
        let mut filter = hide(&filter).clone();
        filter.step(hide(&z));
        filter
    };
    contest.task("functions-kalman-r_fn", 16, SETUP, "kalman_by_r_fn()").by("rshape", by_r_fn).by("nalgebra", in_place);
    contest
        .task("functions-kalman-r", 16, SETUP, "kalman_by_r()")
        .by("rshape", || concrete(hide(&filter), hide(&z)))
        .by("nalgebra", || hide(&peer).next(hide(&measured)));
}
