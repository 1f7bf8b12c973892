//! `scaled` multiplies each column by its own factor. It passed every test, but it is wrong for one size.
//!
//! Read the counterexample, and mend the body. Keep the signature.

use rshape::{Double, MatrixOf, VectorOf, r_fn};

r_fn! {
    #[proved]
    pub fn scaled<N, P>(x: &MatrixOf<Double, N, P>, by: &VectorOf<Double, P>) -> MatrixOf<Double, N, P> {
        x %*% diag(by)
    }
}
