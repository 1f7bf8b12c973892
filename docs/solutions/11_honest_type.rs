//! This compiles, but it is part of the trusted core, and its type lies. Mend the signature, and leave the body.

use rshape::typenum::Prod;
use std::marker::PhantomData;
use std::ops::Mul;

pub struct Vect<N>(pub Vec<f64>, pub PhantomData<N>);

/// Each cell of `a` times each cell of `b`.
pub fn all_products<A: Mul<B>, B>(a: &Vect<A>, b: &Vect<B>) -> Vect<Prod<A, B>> {
    Vect(a.0.iter().flat_map(|x| b.0.iter().map(move |y| x * y)).collect(), PhantomData)
}
