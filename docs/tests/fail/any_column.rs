use rshape::{Double, MatrixOf, VectorOf, r_fn};

r_fn! {
    fn column<N, P>(x: &MatrixOf<Double, N, P>, k: usize) -> VectorOf<Double, N> {
        x[, k]
    }
}

fn main() {}
