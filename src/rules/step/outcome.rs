//! Sorting what a rule gave into the cases of `Finish`.

use crate::rules::prelude::*;
use crate::typelevel::prelude::Field0;

type_fn! {
    /// A finished rule.
    struct Done(out);
    /// A rule that found a fault.
    struct Stopped(failure, out);
    /// A rule that waits for the result of a body.
    struct Suspended(code, inner, arguments, resume);
    /// A rule that waits for the result and the verdict of a body.
    struct Listening(code, inner, arguments, resume);
    /// A verdict, and then an outcome.
    struct Told(report, outcome);
    /// An outcome whose faults are left open.
    struct Pardoned(outcome);

    /// A note on a fault: the values that it carries, with their variables.
    struct InVariables(values);

    /// How many ranks each call has for its own variables.
    const RanksForEachCall = 4096;

    /// Runs a rule on a live path.
    fn Applied(rule, path, operands) { if path is Never { Done(Never) } else { Outcome(path, rule(operands, path)) } }

    /// What to do with a rule's result.
    fn Outcome(path, result) {
        match result {
            Ty => if Overflows(LengthOf(result)) { Stopped(fail TooLarge(), Failed) } else { Done(result) },
            Live | Dots | Never => Done(result),
            Telling(report, next) => Told(report, Outcome(path, next)),
            // Near the solver's limit, a body is not entered.
            Invoke(_, _, then) if path.fuel == 0 => Outcome(path, then(Unmodelled)),
            Invoke(code, arguments, then) => {
                let inner = Inside(path, if path.certainty is Strict { Strict } else { [] });
                Suspended(code, inner, arguments, |out| Outcome(path, then(Returned(inner, out))))
            }
            Attempt(_, _, _, then) if path.fuel == 0 => Outcome(path, then(Unmodelled, LeftOpen)),
            Attempt(code, arguments, certainty, then) => {
                let inner = Inside(path, certainty);
                Listening(code, inner, arguments, |out, heard| Outcome(path, then(Returned(inner, out), heard)))
            }
            Failure => Faulting(path, result),
            Refusal(failure) => Stopped(failure, Unmodelled),
            Unsure(inner) => Outcome(path, inner),
            Excused(inner) => Pardoned(Outcome(path, inner)),
            _ => Done(result),
        }
    }

    /// The path on which a body starts.
    fn Inside(path, certainty) { Live(path.fuel - 1, path.mark, certainty, path.ranks_used + RanksForEachCall, path.explains) }

    /// A body's result, without the variables that were the body's own.
    fn Returned(inner, result) { Forgotten(result, inner.ranks_used) }

    /// The values that a failure carries.
    fn ValuesIn(failure) { Field0(failure) }

    /// The outcome for a failure.
    fn Faulting(path, failure) {
        let stopped = Stopped(failure, Failed);
        let has_variables = path.explains && Any(ValuesIn(failure), |value| value is Poly);
        if has_variables { Told(Noting(InVariables(ValuesIn(failure)), stopped), Done(Failed)) } else { stopped }
    }
}
