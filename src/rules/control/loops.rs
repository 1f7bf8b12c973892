//! Loops: the type of the counter, and types for the variables that hold on every pass.

use crate::rules::prelude::*;

type_fn! {
    /// The type of any item of a sequence. Its bounds are what keeps `x[i] <- v` from growing `x`.
    fn ItemOf(sequence) {
        match ModeOf(sequence) {
            Function => fail InvalidSequence(),
            Faulty => sequence,
            Null => Unmodelled,
            Foreign => if IsFactor(sequence) { Scalar(Character) } else { ElementOf(sequence) },
            _ => if sequence is Ty { CellOf(sequence) } else { Unmodelled },
        }
    }

    /// The variable of a `for` loop.
    rule Item(sequence) { ItemOf(sequence) }

    /// The path into the body of a `for` loop.
    rule Entered(sequence) {
        match LengthOf(sequence) { 0 => Never, length if IsPositive(length) => path, _ => Perhaps(path, []) }
    }

    /// The path that never enters it.
    rule Skipped(sequence) { if IsPositive(LengthOf(sequence)) { Never } else { path } }

    /// The loop's invariant: types for its variables that one more pass through `body` leaves alone.
    rule Fixpoint(body, state) {
        if body is Ty(Function) && state is Dots { Settle(body.mode.code, state.types, 6, |settled| settled) } else { Unmodelled }
    }

    /// Widens `state` pass by pass, and goes on with `then(Dots(invariant))`. After the last pass it gives up.
    fn Settle(code, state, passes, then) {
        if passes is 0 { return then(Unmodelled); }
        Invoke(code, state, |next| match next {
            Never => then(Dots(state)),
            Dots(after) => {
                let wider = Map(Zip(state, after), |pair| Widen(pair.first, pair.second));
                let is_settled = All(Zip(state, wider), |pair| IsSettled(pair.first, pair.second));
                if is_settled { then(Dots(wider)) } else { Settle(code, wider, passes - 1, then) }
            }
            _ => then(Unmodelled),
        })
    }

    /// One of the types in `Dots`.
    fn ItemAt(index) { |operands| if operands.head is Dots { Get(operands.head.types, index) } else { Unmodelled } }
}
