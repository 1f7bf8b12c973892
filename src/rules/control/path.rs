//! Paths: whether a place in the program can be reached.
//!
//! A path is `Live` or `Never`. No rule runs on a dead path, so a branch that the types rule out raises no error.

use crate::rules::prelude::*;

type_fn! {
    /// A place that may be reached. `fuel` is how many more calls may nest before the solver would overflow.
    /// `mark` means nothing, but see `Start` for what it saves.
    struct Live(fuel, mark);

    /// What a rule gives to say "the path that I was asked on".
    struct Onward;

    /// The path, if `reached`.
    fn OnwardIf(reached) { if reached { Onward } else { Never } }

    /// The path into the first branch.
    rule WhenTrue(condition) { OnwardIf(!(ValueOf(condition) is 0)) }

    /// The path into the second branch.
    rule WhenFalse(condition) { OnwardIf(!(ValueOf(condition) is 1)) }

    /// The path after a call, which may never return.
    rule After(result) { OnwardIf(!(result is Never)) }

    /// The path where two meet.
    rule Either(first, second) { if first is Never { second } else { first } }

    /// A variable's type where two paths meet.
    rule Merge(first, a, second, b) { Join(if first is Never { Never } else { a }, if second is Never { Never } else { b }) }
}
