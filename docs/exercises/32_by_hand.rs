//! Do the work of `type_fn!` by hand. Write this rule, a part of `RecycledLength`, as the alias `Recycled`:
//!
//!     fn Recycled(a, b) { if a is 0 || b is 0 { 0 } else { Max(a, b) } }
//!
//! As it stands, the alias forgets that `numeric(0) + 1:3` has no cells.

pub struct Zero;
pub struct Succ<N>(pub N);

pub trait Nat {
    type Pred: Nat;
    type Max<B: Nat>: Nat;
    type IfZero<Then: Nat, Else: Nat>: Nat;
}

impl Nat for Zero {
    type Pred = Zero;
    type Max<B: Nat> = B;
    type IfZero<Then: Nat, Else: Nat> = Then;
}

impl<A: Nat> Nat for Succ<A> {
    type Pred = A;
    type Max<B: Nat> = Succ<A::Max<B::Pred>>;
    type IfZero<Then: Nat, Else: Nat> = Else;
}

pub type Max<A, B> = <A as Nat>::Max<B>;
pub type IfZero<N, Then, Else> = <N as Nat>::IfZero<Then, Else>;

pub type Recycled<A, B> = Max<A, B>;
