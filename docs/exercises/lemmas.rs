//! What the exercises on induction may use. Nothing here is trusted: it is all proved from `proof.rs`.

use super::proof::*;

struct EqualsThis<A>(A);

impl<A: Nat> Family for EqualsThis<A> {
    type At<N: Nat> = Equal<N, A>;
}

/// If a = b, then b = a.
pub fn symmetric<A: Nat, B: Nat>(proof: Equal<A, B>) -> Equal<B, A> {
    transport::<EqualsThis<A>, A, B>(proof, refl())
}

/// If a = b and b = c, then a = c.
pub fn transitive<A: Nat, B: Nat, C: Nat>(first: Equal<A, B>, second: Equal<B, C>) -> Equal<A, C> {
    transport::<EqualsThis<C>, B, A>(symmetric(first), second)
}

struct SameSuccessor<A>(A);

impl<A: Nat> Family for SameSuccessor<A> {
    type At<N: Nat> = Equal<Succ<A>, Succ<N>>;
}

/// If a = b, then 1 + a = 1 + b.
pub fn congruent<A: Nat, B: Nat>(proof: Equal<A, B>) -> Equal<Succ<A>, Succ<B>> {
    transport::<SameSuccessor<A>, A, B>(proof, refl())
}

struct Vectors;

impl Family for Vectors {
    type At<N: Nat> = Vect<N>;
}

/// If a = b, then a vector of length a is a vector of length b.
pub fn rewrite<A: Nat, B: Nat>(proof: Equal<A, B>, x: Vect<A>) -> Vect<B> {
    transport::<Vectors, A, B>(proof, x)
}

struct PlusSucc<M>(M);

impl<M: Nat> Induction for PlusSucc<M> {
    type Claim<N: Nat> = Equal<Plus<N, Succ<M>>, Succ<Plus<N, M>>>;

    fn base() -> Self::Claim<Zero> {
        refl()
    }

    fn step<N: Nat>(hypothesis: Self::Claim<N>) -> Self::Claim<Succ<N>> {
        congruent(hypothesis)
    }
}

/// n + (1 + m) = 1 + (n + m).
pub fn plus_succ<N: Nat, M: Nat>() -> Equal<Plus<N, Succ<M>>, Succ<Plus<N, M>>> {
    induction::<PlusSucc<M>, N>()
}
