//! Lists: frunk's `HList`s, with two folds from which the other functions are built.

use super::{Term, term, type_fn};
use frunk_core::hlist::{HCons, HNil};

pub use super::prelude::{Abs, Cons, IsCons, SameTag};
use super::prelude::{Apply, Field0, Field1, Field2, Field3, Field4};
use super::{False, True};

/// The empty list.
pub type Nil = HNil;

/// The kind of lists.
///
/// The folds take four items a step, because rustc allows only 128 nested steps in all.
pub trait List: Term {
    /// All items but the first.
    type Rest: List;
    /// `F(State, first item)`, or `State` if there is none.
    type Step<F: Term, State: Term>: Term;
    /// Steps through the items from first to last.
    type Fold<F: Term, State: Term>: Term;
    /// Steps through the items from last to first.
    type FoldBack<F: Term, State: Term>: Term;
}

type Skip1<L> = <L as List>::Rest;
type Skip2<L> = Skip1<Skip1<L>>;
type Skip3<L> = Skip1<Skip2<L>>;
type Step<L, F, State> = <L as List>::Step<F, State>;

impl List for HNil {
    type Rest = HNil;
    type Step<F: Term, State: Term> = State;
    type Fold<F: Term, State: Term> = State;
    type FoldBack<F: Term, State: Term> = State;
}

impl<H: Term, T: List> List for HCons<H, T> {
    type Rest = T;
    type Step<F: Term, State: Term> = Apply<F, State, H>;
    type Fold<F: Term, State: Term> =
        <Skip3<T> as List>::Fold<F, Step<Skip2<T>, F, Step<Skip1<T>, F, Step<T, F, Apply<F, State, H>>>>>;
    type FoldBack<F: Term, State: Term> =
        Apply<F, Step<T, F, Step<Skip1<T>, F, Step<Skip2<T>, F, <Skip3<T> as List>::FoldBack<F, State>>>>, H>;
}

term!([] HNil, tag super::tag!(HNil), list Self);
term!([H: Term, T: List] HCons<H, T>, tag super::tag!(HCons), list Self, fields [H, T]);

/// `f(..f(f(state, first), second).., last)`.
pub type Fold<L, State, F> = <<L as Term>::List as List>::Fold<F, State>;

/// `f(..f(state, last).., first)`.
pub type FoldBack<L, State, F> = <<L as Term>::List as List>::FoldBack<F, State>;

type_fn! {
    /// Two values.
    struct Pair(first, second);

    /// Matches any integer in a pattern.
    const Number = 0;

    /// The smaller of two integers.
    fn Min(a, b) { if b < a { b } else { a } }

    /// The larger of two integers.
    fn Max(a, b) { if a < b { b } else { a } }

    /// How many items there are.
    fn Length(list) { Fold(list, 0, |count, item| count + 1) }

    /// `f` of each item.
    fn Map(list, f) { FoldBack(list, [], |rest, item| Cons(f(item), rest)) }

    /// The items that `f` holds for.
    fn Filter(list, f) { FoldBack(list, [], |rest, item| if f(item) { Cons(item, rest) } else { rest }) }

    /// Whether `f` holds for some item.
    fn Any(list, f) { Fold(list, False, |found, item| if found { True } else { f(item) }) }

    /// Whether `f` holds for every item.
    fn All(list, f) { Fold(list, True, |so_far, item| if so_far { f(item) } else { False }) }

    /// Like `Fold`, but stops at the first failure.
    fn TryFold(list, start, f) { Fold(list, start, |state, item| { state?; f(state, item) }) }

    /// Like `Map`, but gives the first failure if there is one.
    fn TryMap(list, f) {
        FoldBack(list, [], |rest, item| { let first = f(item)?; rest?; Cons(first, rest) })
    }

    /// One list after the other.
    fn Concat(front, back) { FoldBack(front, back, |rest, item| Cons(item, rest)) }

    /// The items from last to first.
    fn Reverse(list) { Fold(list, [], |rest, item| Cons(item, rest)) }

    /// Each item of `left`, paired with the item of `right` at its place.
    fn Zip(left, right) {
        let step = |state, item| { let Pair(done, rest) = state; Pair(Cons(Pair(item, rest.head), done), rest.tail) };
        Reverse(Fold(left, Pair([], right), step).first)
    }

    /// All but the first `count` items. Halving keeps the recursion shallow.
    fn Skip(list, count) {
        match count {
            0 => list,
            1 => list.tail,
            _ => Skip(Skip(list, count / 2), count - count / 2),
        }
    }

    /// The item at `index`, from 0.
    fn Get(list, index) { Skip(list, index).head }

    /// The first `count` items.
    fn Take(list, count) { Reverse(Skip(Reverse(list), Max(0, Length(list) - count))) }

    /// `count` integers that start at `from` and go up by `by`.
    fn Steps(from, by, count) {
        match count {
            0 => [],
            1 => [from],
            _ => { let half = count / 2; Concat(Steps(from, by, half), Steps(from + half * by, by, count - half)) }
        }
    }

    /// Whether two terms are built alike. Only for small terms: it recurses down lists.
    fn Same(a, b) {
        match a {
            _ if !SameTag(a, b) => False,
            Number => a == b,
            [] => True,
            _ if IsCons(a) => Same(a.head, b.head) && Same(a.tail, b.tail),
            _ => Same(Field0(a), Field0(b)) && Same(Field1(a), Field1(b)) && Same(Field2(a), Field2(b))
                && Same(Field3(a), Field3(b)) && Same(Field4(a), Field4(b)),
        }
    }
}
