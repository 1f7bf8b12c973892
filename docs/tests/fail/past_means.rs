use rshape::{Double, MatrixOf, VectorOf, r_fn};

r_fn! {
    fn past_means<N, P>(x: &MatrixOf<Double, N, P>) -> VectorOf<Double, P> where N >= 2 {
        colMeans(x[1:(N - 1), ])
    }
}

fn main() {}
