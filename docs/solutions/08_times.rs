//! Multiplication, from addition:
//!
//!     0 * b = 0
//!     (1 + a) * b = b + (a * b)

use rshape::typenum::assert_type_eq;

pub struct Zero;
pub struct Succ<N>(pub N);

pub trait Plus<B> {
    type Output;
}

impl<B> Plus<B> for Zero {
    type Output = B;
}

impl<A: Plus<B>, B> Plus<B> for Succ<A> {
    type Output = Succ<<A as Plus<B>>::Output>;
}

pub trait Times<B> {
    type Output;
}

impl<B> Times<B> for Zero {
    type Output = Zero;
}

impl<A, B> Times<B> for Succ<A>
where
    A: Times<B>,
    B: Plus<<A as Times<B>>::Output>,
{
    type Output = <B as Plus<<A as Times<B>>::Output>>::Output;
}

type Two = Succ<Succ<Zero>>;

assert_type_eq!(<Two as Times<Two>>::Output, Succ<Succ<Two>>);
