//! The total arithmetic against typenum's own, and the list functions.

use super::prelude::{Add, Div, Eq, Lt, Mul, Rem, Sub};
use super::*;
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
