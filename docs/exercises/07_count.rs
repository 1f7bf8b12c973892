//! Bring a Peano number down from the types: give every one of them its `VALUE`.

pub struct Zero;
pub struct Succ<N>(pub N);

pub trait Nat {
    const VALUE: usize;
}

impl Nat for Zero {
    const VALUE: usize = 0;
}

// Your impl goes here.

pub const TWO: usize = <Succ<Succ<Zero>> as Nat>::VALUE;
