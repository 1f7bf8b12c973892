//! Loops: the type of the counter, and types for the variables that hold on every pass.

use crate::rules::prelude::*;

type_fn! {
    /// The variable of a `for` loop. Its bounds are what keeps `x[i] <- v` from growing `x`.
    rule Item(sequence) {
        match ModeOf(sequence) {
            Function => fail InvalidSequence(),
            Faulty => sequence,
            Null => Unmodelled,
            _ => if sequence is Ty { CellOf(sequence) } else { Unmodelled },
        }
    }

    /// The path into the body of a `for` loop.
    rule Entered(sequence) { OnwardIf(!(LengthOf(sequence) is 0)) }

    /// The path that never enters it.
    rule Skipped(sequence) { OnwardIf(!IsPositive(LengthOf(sequence))) }

    /// The loop's invariant: types for its variables that one more pass through `body` leaves alone.
    rule Fixpoint(body, state) { if body is Ty(Function) && state is Dots { Settle(body.0.0, state.0, 6) } else { Unmodelled } }

    /// Widens `state` pass by pass. After the last pass it gives up and knows nothing.
    fn Settle(code, state, passes) {
        if passes is 0 { return Unmodelled; }
        Invoke(code, state, |next| match next {
            Never => Dots(state),
            Dots(after) => {
                let wider = Map(Zip(state, after), |pair| Widen(pair.0, pair.1));
                if All(Zip(state, wider), |pair| IsSettled(pair.0, pair.1)) { Dots(wider) } else { Settle(code, wider, passes - 1) }
            }
            _ => Unmodelled,
        })
    }

    /// One variable of the invariant.
    fn Variable(index) { |operands| if operands.0 is Dots { Get(operands.0.0, index) } else { Unmodelled } }
}
