//! `A: AtMost<B>` is the proposition a <= b. Give the axiom and the rule that prove it, and prove nothing false.

pub struct Zero;
pub struct Succ<N>(pub N);

pub trait AtMost<B> {}

// Your two impls go here.

pub fn prove<A: AtMost<B>, B>() {}

pub fn one_is_at_most_two() {
    prove::<Succ<Zero>, Succ<Succ<Zero>>>();
}
