//! `pop` panics on an empty vector, and its result claims to be as long as before.
//!
//! Change its signature, so that popping an empty vector does not compile, and the rest is one shorter.

use std::marker::PhantomData;

pub struct Zero;
pub struct Succ<N>(pub N);

pub struct Vect<N>(Vec<f64>, PhantomData<N>);

pub fn empty() -> Vect<Zero> {
    Vect(Vec::new(), PhantomData)
}

pub fn push<N>(mut rest: Vect<N>, cell: f64) -> Vect<Succ<N>> {
    rest.0.push(cell);
    Vect(rest.0, PhantomData)
}

pub fn pop<N>(mut all: Vect<Succ<N>>) -> (Vect<N>, f64) {
    let last = all.0.pop().expect("not empty");
    (Vect(all.0, PhantomData), last)
}
