//! The mended twins for `not-proved`.

use rshape::{Double, VectorOf, r_fn, vector};

#[test]
fn not_proved_in_rust() {
    r_fn! {
        #[proved]
        fn gains<N>(x: &VectorOf<Double, N>) -> VectorOf<Double, N> { x * (x > 0) * x }
    }
    let value = gains(&vector([1.0, 2.0]));
    assert_eq!(value.to_string(), "[1] 1 4");
}
