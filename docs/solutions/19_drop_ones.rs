//! R's dropping, as a function on a list of extents: remove each 1, and keep all the others, 0 included.

use rshape::typenum::assert_type_eq;

pub struct Zero;
pub struct Succ<N>(pub N);

pub struct Nil;
pub struct Cons<Head, Tail>(pub Head, pub Tail);

pub trait DropOnes {
    type Output;
}

impl DropOnes for Nil {
    type Output = Nil;
}

impl<Tail: DropOnes> DropOnes for Cons<Zero, Tail> {
    type Output = Cons<Zero, Tail::Output>;
}

impl<Tail: DropOnes> DropOnes for Cons<Succ<Zero>, Tail> {
    type Output = Tail::Output;
}

impl<N, Tail: DropOnes> DropOnes for Cons<Succ<Succ<N>>, Tail> {
    type Output = Cons<Succ<Succ<N>>, Tail::Output>;
}

type One = Succ<Zero>;
type Two = Succ<One>;

assert_type_eq!(<Cons<One, Cons<Two, Nil>> as DropOnes>::Output, Cons<Two, Nil>);
