//! The fault of `not-proved`.

use rshape::{Double, VectorOf, r_fn, vector};

fn not_proved_in_rust() {
    r_fn! {
        #[proved]
        fn gains<N>(x: &VectorOf<Double, N>) -> VectorOf<Double, N> { x * x[x > 0] }
    }
    let _ = gains(&vector([1.0, 2.0]));
}

fn main() {}
