//! Paths: whether a place in the program can be reached, and how surely.
//!
//! A path is `Live` or `Never`. No rule runs on a dead path, so a branch that the types rule out raises no error.

use crate::rules::prelude::*;

type_fn! {
    /// A place that may be reached.
    ///
    /// - `fuel` is how many more calls may nest before the solver would overflow.
    /// - `mark` means nothing, but see `Start` for what it saves.
    /// - `certainty` is `[]`, `Strict` or `Doubt`.
    /// - `ranks_used` keeps the variables of a call apart from those of its callers.
    /// - `explains` is `True` in the command, which can show variables in its messages.
    struct Live(pub fuel, pub mark, pub certainty, pub ranks_used, pub explains);

    /// A certainty: a condition on the way was not decided, and may keep these very operands out, as
    /// `if (is.null(fit))` may. A fault that depends on them is then not certain.
    struct Doubt;

    /// A certainty: one pass of a loop is being checked, and every condition so far was decided. Any that is not casts doubt.
    struct Strict;

    /// A kind of condition: that of a `while` whose first pass is being checked. What fails there fails whenever it is entered.
    struct Assumed;

    /// The same place, with another certainty.
    fn WithCertainty(path, certainty) { Live(path.fuel, path.mark, certainty, path.ranks_used, path.explains) }

    /// The path past a condition that was not decided. `kind` is `Doubt` if the condition is about more than data.
    fn Perhaps(path, kind) { if kind is Doubt || path.certainty is Strict { WithCertainty(path, Doubt) } else { path } }

    /// The path on which `condition` is `truth`.
    fn When(path, condition, truth, kind) {
        match ValueOf(condition) {
            Number => if ValueOf(condition) == truth { path } else { Never },
            _ if kind is Assumed => path,
            _ => Perhaps(path, if ModeOf(condition) is Foreign { Doubt } else { kind }),
        }
    }

    /// The path into the first branch.
    rule WhenTrue(condition, kind) { When(path, condition, 1, kind) }

    /// The path into the second branch.
    rule WhenFalse(condition, kind) { When(path, condition, 0, kind) }

    /// The path into an arm of `switch` that is for the strings in `own`; with none, for all strings but those in `all`.
    rule WhenNamed(selector, own, all) {
        let is_among = |names| Any(names, |name| SameText(name, selector.contents.texts.head));
        match ContentsOf(selector) {
            Strings([Text]) => if is_among(own) || own is [] && !is_among(all) { path } else { Never },
            _ => Perhaps(path, Doubt),
        }
    }

    /// The path after a call, which may never return.
    rule After(result) { if result is Never { Never } else { path } }

    /// The path where two meet.
    rule Either(first, second) { if first is Never || second is Live(_, _, Doubt) { second } else { first } }

    /// The path after branches or a loop that nothing left early: if it is reached, it is as sure as the one before.
    rule Rejoin(after) { if after is Never { Never } else { path } }

    /// A variable's type where two paths meet.
    rule Merge(first, a, second, b) { Join(if first is Never { Never } else { a }, if second is Never { Never } else { b }) }
}
