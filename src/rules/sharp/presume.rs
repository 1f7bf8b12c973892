//! Presumed types, which find what fails at all but the smallest sizes.
//!
//! Of an argument `x` and `n <- length(x)`, nothing can be proved: `x` may have a class, and `1:n` counts down if `n` is
//! 0. Yet `x[1:n] - x[2:n]` is surely a mistake. So a type may carry a second, presumed one, in which `x` is a plain
//! vector and `n` is large. Each rule runs on both. The guess never decides a branch, a proof or how a value is stored,
//! and of its faults only those count that set two sizes against each other, such as `n` and `n - 1`.

use crate::rules::prelude::*;
use std::marker::PhantomData;

type_fn! {
    /// `x` with a guess, if that has a variable to tell of.
    fn Presuming(x, guess) {
        if x is Ty && guess is Ty && HighestRank(guess) > 0 { Ty(x.mode, x.shape, x.contents, x.labels, guess) } else { x }
    }

    /// Whether `holds` of some operand, or of some argument in `...`.
    fn AnyOperand(operands, holds) { Any(operands, |x| if x is Dots { Any(x.types, holds) } else { holds(x) }) }

    /// `f` of each operand, and of each argument in `...`.
    fn MapOperands(operands, f) { Map(operands, |x| if x is Dots { Dots(Map(x.types, f), x.names) } else { f(x) }) }

    /// Runs a rule on what is known of its operands, and again on what is presumed.
    fn RunOnBoth(rule, operands, path, plain_only) {
        let known = rule(MapOperands(operands, |x| if x is Ty { Ty(x.mode, x.shape, x.contents, x.labels) } else { x }), path);
        let may_have_class = AnyOperand(operands, |x| IsUnmodelled(x.presumed));
        if !(known is Ty) || ModeOf(known) is Faulty || plain_only && may_have_class { return known; }
        let guess = rule(MapOperands(operands, |x| Guessed(x)), path);
        match guess {
            Failure if !(path.certainty is Doubt) && Length(Filter(ValuesIn(guess), |value| value is Poly)) >= 2 => {
                // The code may yet run, at small sizes, so its result keeps its type.
                Telling(Faulting(path, guess), known)
            }
            // What is computed from a value with a class may have one too.
            Ty(_, shape, Opaque) if may_have_class => Presuming(known, Plain(Foreign, shape)),
            _ => Presuming(known, guess),
        }
    }

    /// What is presumed of a value, or else what is known.
    ///
    /// A name has one rank in both, so that a value with only the true variable meets one with only the guess.
    fn Guessed(x) { if x.presumed is Ty { x.presumed } else { x } }

    /// The function of `Presume`.
    fn OnBoth(rule, plain_only) {
        |operands, path| if AnyOperand(operands, |x| x.presumed is Ty) { RunOnBoth(rule, operands, path, plain_only) } else { rule(operands, path) }
    }
}

/// The rule `Op`, also on what is presumed. With `PlainOnly`, nothing is presumed of a value that may have a class:
/// `diff` of a time series keeps its times, so that `diff(x) / x` is valid.
pub struct Presume<Op, PlainOnly = False>(PhantomData<(Op, PlainOnly)>);

impl<Op: Rule, PlainOnly: Term> Rule for Presume<Op, PlainOnly> {
    type Function = OnBoth<Op::Function, PlainOnly>;
}
