//! What a rule may give in place of a type, to ask for something that it cannot do itself.

use crate::rules::prelude::*;

type_fn! {
    /// Evaluate the body `code` on `arguments`, and go on with `then(result)`. A rule cannot do that itself, because
    /// bodies are written by the translator, after the rules.
    struct Invoke(code, arguments, then);

    /// The same, on a path of this `certainty`, but go on with `then(result, heard)`. The body's verdict is in `heard`,
    /// and counts only if the rule passes it on with `Telling`.
    struct Attempt(code, arguments, certainty, then);

    /// Add the verdict of `report` to the step's, and go on with `result`.
    struct Telling(report, result);

    /// `result` is right if the operation succeeds, but the rule could not show that it does.
    struct Unsure(result);

    /// `result`, and whether that is sure.
    fn UnsureUnless(sure, result) { if sure { result } else { Unsure(result) } }

    /// `result`, but with any fault in it left open.
    struct Excused(result);

    /// A report: that of `inner`, with a note on how it came about.
    struct Noting(note, inner);

    /// A report: that of `inner`, with its faults hushed.
    struct Hushing(inner);

    /// A report that shows `what` to the command.
    struct Showing(what);

    /// Shows the type of the statement with this number, inside a function.
    rule Reveal(number, x) { Telling(Showing(Pair(number, x)), x) }
}
