//! The total arithmetic against typenum's own, and the list functions.

use super::prelude::{Add, Div, Eq, Lt, Mul, Rem, Sub};
use super::*;
use super::{False, True};
use frunk_core::HList;
use std::any::TypeId;
use typenum::consts::*;
use typenum::{Diff, Mod, Prod, Quot, Sum};

fn same<A: 'static, B: 'static>() -> bool {
    TypeId::of::<A>() == TypeId::of::<B>()
}

fn value<I: Int>() -> i64 {
    <I::Abs as Nat>::COUNT as i64 * if <I::IsNegative as Bool>::VALUE { -1 } else { 1 }
}

macro_rules! each_pair {
    ($check:ident, [$($a:ty),*], $bs:tt) => { $(each_pair!(@row $check, $a, $bs);)* };
    (@row $check:ident, $a:ty, [$($b:ty),*]) => { $($check!($a, $b);)* };
}

#[test]
fn naturals_are_typenums_own_numerals() {
    macro_rules! check {
        ($a:ty, $b:ty) => {
            assert!(same::<Add<$a, $b>, Sum<$a, $b>>() && same::<Mul<$a, $b>, Prod<$a, $b>>());
            assert!(same::<Div<$a, $b>, Quot<$a, $b>>() && same::<Rem<$a, $b>, Mod<$a, $b>>());
            assert!(same::<Sub<Sum<$a, $b>, $b>, Diff<Sum<$a, $b>, $b>>());
        };
    }
    each_pair!(check, [U0, U1, U2, U7, U12, U255, U1000000], [U1, U2, U3, U8, U999]);
}

#[test]
fn integers_follow_their_signs() {
    macro_rules! check {
        ($a:ty, $b:ty) => {
            let (a, b) = (value::<$a>(), value::<$b>());
            assert_eq!([value::<Add<$a, $b>>(), value::<Sub<$a, $b>>(), value::<Mul<$a, $b>>()], [a + b, a - b, a * b]);
            assert_eq!([<Lt<$a, $b> as Bool>::VALUE, <Eq<$a, $b> as Bool>::VALUE], [a < b, a == b]);
        };
    }
    each_pair!(check, [Minus<U6>, Minus<U1>, U0, U1, U6], [Minus<U6>, Minus<U3>, U0, U3, U6]);
    assert!(same::<Mul<Minus<U6>, U0>, U0>() && same::<Add<Minus<U6>, U6>, U0>());
}

#[test]
fn lists_keep_their_order() {
    type Six = Steps<U1, U2, U6>;
    assert!(same::<Six, HList![U1, U3, U5, U7, U9, U11]>());
    assert!(same::<Reverse<Six>, Steps<U11, Minus<U2>, U6>>());
    assert!(same::<Concat<Take<Six, U2>, Skip<Six, U2>>, Six>());
    assert!(same::<Get<Six, U4>, U9>() && same::<Length<Steps<U0, U1, U64>>, U64>());
    assert!(same::<Zip<HList![U1, U2], Six>, HList![Pair<U1, U1>, Pair<U2, U3>]>());
}

type_fn! {
    struct Five(a, b, c, d, e);
    fn IsTrue(x) { x is True }
    fn Swapped(pair) { let Pair(a, [b]) = pair; [b, a] }
}

#[test]
fn patterns_tell_the_booleans_apart_and_take_terms_apart() {
    assert!(same::<IsTrue<True>, True>() && same::<IsTrue<False>, False>() && same::<Same<True, False>, False>());
    assert!(same::<Swapped<Pair<U1, HList![U2]>>, HList![U2, U1]>());
}

#[test]
fn sameness_looks_at_every_field() {
    assert!(same::<Same<Five<U0, U0, U0, U1, U2>, Five<U0, U0, U0, U1, U2>>, True>());
    assert!(same::<Same<Five<U0, U0, U0, U1>, Five<U0, U0, U0, U2>>, False>());
    assert!(same::<Same<Five<U0, U0, U0, U0, U1>, Five<U0, U0, U0, U0, U2>>, False>());
}

#[test]
fn texts_match_whole_or_by_their_start() {
    use digit::{X1, X2, X6};
    type A = Text<HList![Byte<X6, X1>]>;
    type Ab = Text<HList![Byte<X6, X1>, Byte<X6, X2>]>;
    assert!(same::<SameText<Ab, Ab>, True>() && same::<SameText<Ab, A>, False>() && same::<SameText<A, Ab>, False>());
    assert!(same::<StartsWith<Ab, A>, True>() && same::<StartsWith<A, Ab>, False>());
}
