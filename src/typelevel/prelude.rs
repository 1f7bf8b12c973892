//! What the operators and keywords of `type_fn!` stand for.

use super::{Bool, Function3, Int, Nat, Tag, Term, tag};

pub use super::{Byte, Failure, Nil, Text, digit::*};
pub use frunk_core::hlist::{HCons, HNil};

/// A term read as an integer.
pub type AsInt<T> = <T as Term>::Int;
/// The absolute value.
pub type Abs<T> = <AsInt<T> as Int>::Abs;

/// `f(x, y)` for a closure `f`.
pub type Apply<F, X, Y = Nil> = <<F as Term>::Code as Function3>::Call<F, X, Y>;
/// `[head, ..tail]`.
pub type Cons<Head, Tail> = HCons<Head, <Tail as Term>::List>;
/// A term's first field.
pub type Field0<T> = <T as Term>::Field0;
/// A term's second field.
pub type Field1<T> = <T as Term>::Field1;
/// A term's third field.
pub type Field2<T> = <T as Term>::Field2;
/// A term's fourth field.
pub type Field3<T> = <T as Term>::Field3;
/// A term's fifth field.
pub type Field4<T> = <T as Term>::Field4;

/// Whether one constructor made both.
pub type SameTag<A, B> = <<A as Term>::Tag as Tag>::Same<<B as Term>::Tag>;
/// Whether it is a list with an item.
pub type IsCons<T> = <<T as Term>::Tag as Tag>::Same<tag!(HCons)>;
/// Whether it is the number `N`.
pub type IsNumber<T, N> = <<<T as Term>::Tag as Tag>::Same<tag!(Number)> as Bool>::And<Eq<N, T>>;
/// The test behind `?`.
pub type IsFailure<T> = <<T as Term>::Tag as Tag>::Same<tag!(Failure)>;

/// Unary `-`.
pub type Neg<A> = <AsInt<A> as Int>::Negated;
/// `+`
pub type Add<A, B> = <AsInt<A> as Int>::Plus<AsInt<B>>;
/// `-`
pub type Sub<A, B> = <AsInt<A> as Int>::Plus<Neg<B>>;
/// `*`
pub type Mul<A, B> = <AsInt<A> as Int>::Times<AsInt<B>>;
/// `/` of the absolute values.
pub type Div<A, B> = <Abs<A> as Nat>::Quotient<Abs<B>>;
/// `%` of the absolute values.
pub type Rem<A, B> = <Abs<A> as Nat>::Remainder<Abs<B>>;
/// `==` on integers.
pub type Eq<A, B> = <AsInt<A> as Int>::Equal<AsInt<B>>;
/// `!=`
pub type Ne<A, B> = <Eq<A, B> as Bool>::Not;
/// `<`
pub type Lt<A, B> = <AsInt<A> as Int>::Less<AsInt<B>>;
/// `>`
pub type Gt<A, B> = Lt<B, A>;
/// `<=`
pub type Le<A, B> = <Lt<B, A> as Bool>::Not;
/// `>=`
pub type Ge<A, B> = Le<B, A>;
