//! The caller of `take` chooses `K` and `count` separately, so the result's type can lie. And too large a count panics.
//!
//! Make the count a singleton, as in `take(&x, U2::new())`, and demand that it is at most the length. In typenum, that
//! proposition is `K: IsLessOrEqual<N, Output = True>`.

use rshape::typenum::{IsLessOrEqual, True, Unsigned};
use std::marker::PhantomData;

pub struct Vect<N>(pub Vec<f64>, pub PhantomData<N>);

pub fn take<N, K>(x: &Vect<N>, count: usize) -> Vect<K> {
    Vect(x.0[..count].to_vec(), PhantomData)
}
