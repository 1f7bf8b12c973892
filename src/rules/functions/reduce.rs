//! `Reduce`: a loop whose body is a function.

use crate::rules::prelude::*;

type_fn! {
    /// `Reduce`.
    fn Reduced(f, x, init, right, accumulate) {
        let length = LengthOf(x);
        let start = Given(init, CellOf(x));
        let calls = if init is Missing { Shortened(length, 1) } else { length };
        let keeps_all = !(accumulate is Missing || ValueOf(accumulate) is 0);
        match calls {
            _ if !(right is Missing) || keeps_all && (!(ValueOf(accumulate) is 1) || !IsPositive(calls)) => Unmodelled,
            0 if IsSize(length) && (IsPositive(length) || length is 0) => if length is 0 && init is Missing { NullType } else { start },
            _ => Accumulate(f, start, CellOf(x), 4, |state, result| match calls {
                _ if keeps_all => if LengthOf(state) is 1 { Vector(ModeOf(state), Plus(calls, 1)) } else { Unmodelled },
                _ if IsPositive(calls) => result,
                _ => if init is Missing { Join(state, NullType) } else { state },
            }),
        }
    }

    /// Widens the running value until one more step leaves it alone, and goes on with `then(it, that step's result)`.
    fn Accumulate(f, state, cell, passes, then) {
        if passes is 0 { return Unmodelled; }
        Applying(f, [state, cell], Dots([]), |result| {
            let wider = Widen(state, result);
            if IsSettled(state, wider) { then(state, result) } else { Accumulate(f, wider, cell, passes - 1, then) }
        })
    }
}
