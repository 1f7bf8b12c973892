//! A step that also says whether its rule was decided.

use crate::rules::prelude::*;
use std::marker::PhantomData;

type_fn! {
    /// The result, with a report on whether the rule is known to hold. `report` is what the operands showed.
    fn Audited(result, report, numerals) {
        match result {
            Ty(Foreign) if IsUnmodelled(result) => Telling(if report.standing is Sound { LeftOpen } else { report }, result),
            // `ifelse` of numbers gives numbers, even where its mode depends on the data.
            Ty(AnyMode, shape, Opaque) if numerals && IsPositive(LengthOf(result)) => {
                Telling(report, Ty(AnyMode, shape, Opaque(Numerals), result.labels, result.presumed))
            }
            Failure => result,
            Invoke(code, arguments, then) => Invoke(code, arguments, |out| Audited(then(out), report, False)),
            Unsure(inner) => Audited(inner, if report.standing is Sound { LeftOpen } else { report }, False),
            Refusal => Telling(LeftOpen, result),
            _ => Telling(report, result),
        }
    }

    /// The function of `Audit`.
    fn Auditing(rule, obligation) {
        |operands, path| {
            let result = rule(operands, path);
            if AnyOperand(operands, |x| if x is Ty(Foreign) { IsUnmodelled(x) } else { x is Ty(Faulty) }) {
                return Audited(result, if AnyOperand(operands, |x| x is Ty(Faulty)) { LeftAfterFault } else { LeftUnmodelled }, False);
            }
            if result is Failure { result } else { Audited(result, if obligation(operands) { FoundToHold } else { LeftOpen }, AreNumbers(operands)) }
        }
    }

    /// Stands for the parts of a function that are not modelled, which keep it from being proved.
    rule PassedOver() { Telling(LeftUnmodelled, Unmodelled) }
}

/// The rule `Op`, whose verdict also says whether `Obligation` was met.
pub struct Audit<Op, Obligation>(PhantomData<(Op, Obligation)>);

impl<Op: Rule, Obligation: Rule> Rule for Audit<Op, Obligation> {
    type Function = Auditing<Op::Function, Obligation::Function>;
}
