//! `lagged` gives the change over `k` days. It makes sense only for some `k`.
//!
//! Add a `where` condition that lets rustc prove it, and that turns away no call which makes sense. Keep the body.

use rshape::{Double, Error, VectorOf, r_fn};

r_fn! {
    #[proved]
    pub fn lagged<N>(x: &VectorOf<Double, N>, k: usize) -> Result<Vec<f64>, Error> where k < N {
        x[(k + 1):N] - x[1:(N - k)]
    }
}
