//! `gains` should weigh each change, and count a loss as 0. rustc can neither prove it nor refute it.
//!
//! Mend the body, so that no length in it depends on the data. Keep the signature, and `#[proved]`.

use rshape::{Double, VectorOf, r_fn};

r_fn! {
    #[proved]
    pub fn gains<N>(changes: &VectorOf<Double, N>, weights: &VectorOf<Double, N>) -> VectorOf<Double, N> {
        weights * pmax(changes, 0)
    }
}
