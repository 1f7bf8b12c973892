//! A call of a described function.

use crate::rules::prelude::*;

type_fn! {
    /// What one line says of a call, or `False` if it does not surely fit.
    fn Claimed(claim, arguments) {
        let Claim(asked, conditions, outcome) = claim;
        let found = Fold(asked, [], |so_far, asking| { let Asking(index, form) = asking; FormFit(Get(arguments, index), form, so_far) });
        match outcome {
            _ if found is False || !All(conditions, |condition| SurelyMet(condition, found)) => False,
            Complaining(number, first, second) => {
                let one = SizeValue(first, found);
                let other = SizeValue(second, found);
                if IsSize(one) && IsSize(other) { fail Complaint(number, one, other) } else { False }
            }
            _ => StatedType(outcome, arguments, found),
        }
    }

    /// The result by the first line that fits. A line says what R gives if it returns, and not that it does return, so a
    /// call without a fault is left open. `passed` is the `...` that the call passes on, if it does: what is in there may
    /// go to any formal argument.
    rule CallDescribed(claims, arguments, passed) {
        if HasFault(arguments.types) { return Telling(LeftAfterFault, Failed); }
        if !(passed is [] | Dots([])) { return Telling(LeftUnmodelled, Unmodelled); }
        let said = Fold(claims, False, |so_far, claim| if so_far is False { Claimed(claim, arguments.types) } else { so_far });
        match said {
            Failure => said,
            _ if said is False => Telling(LeftUnmodelled, Unmodelled),
            _ => Telling(LeftOpen, said),
        }
    }
}
