//! A macro checks a body once more where `verify` did not prove it, step by step, so that rustc puts the error on the R
//! token: at the failing sizes if it was refuted, or with variables if it is open and a proof was demanded.

use crate::rules::prelude::*;
use crate::typelevel::prelude::{Field0, Field1};

type_fn! {
    /// A body that had to be proved and is open, with the sizes and the arguments of the general proof.
    struct Demanded(sizes, arguments);

    /// The state for the replay of a body that must be proved. It replays nothing if there is another answer.
    rule Demand(state, signature) {
        let sizes = Variables(signature, Map(signature.floors, |floor| Anywhere));
        if state is Proven | ProvenByCases | Refuted || sizes is Never { return Proven; }
        Demanded(sizes, Map(signature.arguments, |stated| General(stated, False, sizes)))
    }

    /// The path on which a replay starts.
    rule Counterexample(state) { if state is Refuted | Demanded { Inside(path, []) } else { Never } }

    /// Its arguments.
    rule FailingArguments(state) { Dots(Field1(state)) }

    /// The sizes for its messages, which have room for three digits each.
    rule FailingSizes(state) { Dots(if state is Refuted && All(Field0(state), |size| size < 1000) { Field0(state) } else { [] }) }

    /// Its result, against the signature.
    rule FailingResult(state, signature, result) {
        let fits = Conforms(result, signature.result, Field0(state), ResultPosition)?;
        if fits { fits } else { Telling(LeftOpen, fits) }
    }
}
