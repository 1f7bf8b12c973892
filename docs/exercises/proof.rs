//! The trusted core of the chapters on equality and induction. This is no exercise: the checks use their own copy.

use std::any::Any;
use std::marker::PhantomData;

/// The number 0.
pub struct Zero;

/// The number after `N`.
pub struct Succ<N>(N);

/// The number 1.
pub type One = Succ<Zero>;

// Only this file can name `Sealed`, so nobody can add a third kind of number.
mod sealed {
    pub trait Sealed {}
    impl Sealed for super::Zero {}
    impl<N> Sealed for super::Succ<N> {}
}

/// A natural number. Use its items through the aliases below, and through [`induction`].
pub trait Nat: sealed::Sealed + Sized + 'static {
    type Plus<B: Nat>: Nat;
    type Times<B: Nat>: Nat;
    type Pred: Nat;
    type IfZero<Then: 'static, Else: 'static>: 'static;
    fn climb<P: Induction>() -> P::Claim<Self>;
}

impl Nat for Zero {
    type Plus<B: Nat> = B;
    type Times<B: Nat> = Zero;
    type Pred = Zero;
    type IfZero<Then: 'static, Else: 'static> = Then;
    fn climb<P: Induction>() -> P::Claim<Zero> {
        P::base()
    }
}

impl<A: Nat> Nat for Succ<A> {
    type Plus<B: Nat> = Succ<Plus<A, B>>;
    type Times<B: Nat> = Plus<B, Times<A, B>>;
    type Pred = A;
    type IfZero<Then: 'static, Else: 'static> = Else;
    fn climb<P: Induction>() -> P::Claim<Succ<A>> {
        P::step::<A>(A::climb::<P>())
    }
}

/// `0 + b = b`, and `(1 + a) + b = 1 + (a + b)`.
pub type Plus<A, B> = <A as Nat>::Plus<B>;

/// `0 * b = 0`, and `(1 + a) * b = b + (a * b)`.
pub type Times<A, B> = <A as Nat>::Times<B>;

/// The number before `N`. That of 0 is 0.
pub type Pred<N> = <N as Nat>::Pred;

/// The type `Then` if `N` is 0, and otherwise the type `Else`.
pub type IfZero<N, Then, Else> = <N as Nat>::IfZero<Then, Else>;

/// A proof that `A` and `B` are the same number.
pub struct Equal<A, B>(PhantomData<(A, B)>);

/// Reflexivity: every number equals itself.
pub fn refl<A: Nat>() -> Equal<A, A> {
    Equal(PhantomData)
}

/// A type with a hole in it for a number.
pub trait Family {
    type At<N: Nat>: 'static;
}

/// If `A` equals `B`, then what has the type `F` at `A` also has the type `F` at `B`.
pub fn transport<F: Family, A: Nat, B: Nat>(_proof: Equal<A, B>, value: F::At<A>) -> F::At<B> {
    let value: Box<dyn Any> = Box::new(value);
    *value.downcast().expect("only `refl` makes a proof, so `A` is `B`")
}

/// The false proposition: a type with no values.
pub enum Never {}

/// From a contradiction, anything follows.
pub fn absurd<T>(never: Never) -> T {
    match never {}
}

/// A function from `A` to `B`, as a value. As a proposition: if `A`, then `B`.
pub type Function<A, B> = Box<dyn Fn(A) -> B>;

/// Makes a [`Function`] of a closure.
pub fn function<A, B>(body: impl Fn(A) -> B + 'static) -> Function<A, B> {
    Box::new(body)
}

/// The proposition that `P` is false.
pub type Not<P> = Function<P, Never>;

/// A claim about each number, with the two halves of its proof.
pub trait Induction {
    type Claim<N: Nat>;
    fn base() -> Self::Claim<Zero>;
    fn step<N: Nat>(hypothesis: Self::Claim<N>) -> Self::Claim<Succ<N>>;
}

/// The claim of `P`, for any number.
pub fn induction<P: Induction, N: Nat>() -> P::Claim<N> {
    N::climb::<P>()
}

/// A vector of `N` cells.
pub struct Vect<N>(Vec<f64>, PhantomData<N>);

/// The vector with no cells.
pub fn empty() -> Vect<Zero> {
    Vect(Vec::new(), PhantomData)
}

/// Puts a cell in front.
pub fn cons<N: Nat>(first: f64, rest: Vect<N>) -> Vect<Succ<N>> {
    Vect([vec![first], rest.0].concat(), PhantomData)
}

/// Takes the first cell off.
pub fn uncons<N: Nat>(all: Vect<Succ<N>>) -> (f64, Vect<N>) {
    (all.0[0], Vect(all.0[1..].to_vec(), PhantomData))
}

/// R's `c(a, b)`.
pub fn append<A: Nat, B: Nat>(a: Vect<A>, b: Vect<B>) -> Vect<Plus<A, B>> {
    Vect([a.0, b.0].concat(), PhantomData)
}

/// R's `a + b`, for equal lengths.
pub fn add<N: Nat>(a: Vect<N>, b: Vect<N>) -> Vect<N> {
    Vect(a.0.iter().zip(b.0).map(|(x, y)| x + y).collect(), PhantomData)
}

/// A second vector with the same cells.
pub fn copy<N: Nat>(x: &Vect<N>) -> Vect<N> {
    Vect(x.0.clone(), PhantomData)
}

/// The cells, with the length forgotten.
pub fn cells<N: Nat>(x: Vect<N>) -> Vec<f64> {
    x.0
}

// A proof may be used any number of times.
impl<A, B> Copy for Equal<A, B> {}

impl<A, B> Clone for Equal<A, B> {
    fn clone(&self) -> Self {
        *self
    }
}
