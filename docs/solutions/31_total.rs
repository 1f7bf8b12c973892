//! Multiplication again, as the library would write it: with no `where` clause, here or in any caller.
//!
//! Add `Times` to the kind `Nat` and to both impls. `0 * b = 0`, and `(1 + a) * b = b + (a * b)`.

pub struct Zero;
pub struct Succ<N>(pub N);

pub trait Nat {
    const VALUE: usize;
    type Plus<B: Nat>: Nat;
    type Times<B: Nat>: Nat;
}

impl Nat for Zero {
    const VALUE: usize = 0;
    type Plus<B: Nat> = B;
    type Times<B: Nat> = Zero;
}

impl<A: Nat> Nat for Succ<A> {
    const VALUE: usize = A::VALUE + 1;
    type Plus<B: Nat> = Succ<A::Plus<B>>;
    type Times<B: Nat> = B::Plus<A::Times<B>>;
}

/// The number of cells in a square matrix of side `N`.
pub type Square<N> = <N as Nat>::Times<N>;
