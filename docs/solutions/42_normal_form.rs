//! `terms` lists the terms of a model: 1, each of `a`, each of `b`, and each product of one of `a` with one of `b`.
//!
//! The body is right. State the length of its result. Then state it in another way, and see that both are proved.

use rshape::{Double, VectorOf, r_fn};

r_fn! {
    #[proved]
    pub fn terms<N, M>(a: &VectorOf<Double, N>, b: &VectorOf<Double, M>) -> VectorOf<Double, (N + 1) * (M + 1)> {
        c(1, a, b, outer(a, b))
    }
}
