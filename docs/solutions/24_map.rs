//! A function on types that takes a function: `Map<F>` calls `F` on each item of a list.

use rshape::typenum::{Sum, U1, U2, U3, U6, assert_type_eq};
use std::ops::Add;

pub struct Nil;
pub struct Cons<Head, Tail>(pub Head, pub Tail);

pub trait Call<N> {
    type Output;
}

pub struct Doubled;

impl<N: Add<N>> Call<N> for Doubled {
    type Output = Sum<N, N>;
}

pub trait Map<F> {
    type Output;
}

impl<F> Map<F> for Nil {
    type Output = Nil;
}

impl<F: Call<Head>, Head, Tail: Map<F>> Map<F> for Cons<Head, Tail> {
    type Output = Cons<F::Output, Tail::Output>;
}

assert_type_eq!(<Cons<U1, Cons<U3, Nil>> as Map<Doubled>>::Output, Cons<U2, Cons<U6, Nil>>);
