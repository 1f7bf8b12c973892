//! `balances` adds up the payments so far. It fails for an account with one payment.
//!
//! Mend the loop, so that it is proved for every length. Keep the signature.

use rshape::{Double, VectorOf, r_fn};

r_fn! {
    #[proved]
    pub fn balances<N>(x: &VectorOf<Double, N>) -> VectorOf<Double, N> {
        for (i in 1:N) if (i > 1) x[i] <- x[i] + x[i - 1]
        x
    }
}
