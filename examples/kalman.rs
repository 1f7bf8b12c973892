//! A Kalman filter that is generic in the sizes of its state and of its measurements, with no bound but `Extent`.
//!
//! Each step is proved once, for all sizes. Drop a `t()` and `cargo check` names the sizes at which it fails.

use rshape::{Double, Extent, MatrixOf, VectorOf, r_fn, r_into, vector};

r_fn! {
    #[proved]
    fn advance<N>(f: &MatrixOf<Double, N, N>, x: &VectorOf<Double, N>) -> VectorOf<Double, N> {
        drop(f %*% x)
    }

    #[proved]
    fn spread<N>(f: &MatrixOf<Double, N, N>, p: &MatrixOf<Double, N, N>, q: &MatrixOf<Double, N, N>) -> MatrixOf<Double, N, N> {
        f %*% p %*% t(f) + q
    }

    #[proved]
    fn gain<N, M>(p: &MatrixOf<Double, N, N>, h: &MatrixOf<Double, M, N>, r: &MatrixOf<Double, M, M>) -> MatrixOf<Double, N, M> {
        p %*% t(h) %*% solve(h %*% p %*% t(h) + r)
    }

    #[proved]
    fn correct<N, M>(
        x: &VectorOf<Double, N>,
        k: &MatrixOf<Double, N, M>,
        h: &MatrixOf<Double, M, N>,
        z: &VectorOf<Double, M>,
    ) -> VectorOf<Double, N> {
        x + drop(k %*% (z - h %*% x))
    }

    #[proved]
    fn narrow<N, M>(p: &MatrixOf<Double, N, N>, k: &MatrixOf<Double, N, M>, h: &MatrixOf<Double, M, N>) -> MatrixOf<Double, N, N> {
        (diag(N) - k %*% h) %*% p
    }
}

/// A filter with `N` numbers of state, which takes measurements of `M` numbers.
#[derive(Clone, Debug)]
pub struct Kalman<N: Extent, M: Extent> {
    /// The estimate.
    pub state: VectorOf<Double, N>,
    /// Its covariance.
    pub covariance: MatrixOf<Double, N, N>,
    /// How the state moves in one step.
    pub transition: MatrixOf<Double, N, N>,
    /// The covariance of the noise in that.
    pub process_noise: MatrixOf<Double, N, N>,
    /// What a measurement sees of the state.
    pub observation: MatrixOf<Double, M, N>,
    /// The covariance of the noise in that.
    pub measurement_noise: MatrixOf<Double, M, M>,
}

impl<N: Extent, M: Extent> Kalman<N, M> {
    /// Moves one step ahead, and takes in the measurement `z`.
    pub fn step(&mut self, z: &VectorOf<Double, M>) {
        let state = advance(&self.transition, &self.state);
        let covariance = spread(&self.transition, &self.covariance, &self.process_noise);
        let k = gain(&covariance, &self.observation, &self.measurement_noise);
        self.state = correct(&state, &k, &self.observation, z);
        self.covariance = narrow(&covariance, &k, &self.observation);
    }
}

/// Tracks a point in the plane: its position and its velocity, from noisy positions.
pub fn track() -> Kalman<rshape::nat!(4), rshape::nat!(2)> {
    let mut filter = Kalman {
        state: r_into! { numeric(4) },
        covariance: r_into! { 10 * diag(4) },
        transition: r_into! { rbind(c(1, 0, 1, 0), c(0, 1, 0, 1), c(0, 0, 1, 0), c(0, 0, 0, 1)) },
        process_noise: r_into! { 0.01 * diag(4) },
        observation: r_into! { diag(4)[1:2, ] },
        measurement_noise: r_into! { 0.25 * diag(2) },
    };
    for z in [[1.1, 1.9], [1.9, 4.2], [3.0, 5.9], [4.1, 8.0]] {
        filter.step(&vector(z));
    }
    filter
}

fn main() {
    println!("{}", track().state);
}
