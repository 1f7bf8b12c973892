//! What the translator itself finds wrong with R text.

use crate::syntax::Place;

/// The class of a [`Problem`], which decides the command's exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    /// The text is not R.
    Syntax,
    /// Valid R that rshape does not translate.
    Unsupported,
    /// R would stop here: an unknown name, or arguments that do not match.
    Fault,
    /// The text is past a stated limit of size or nesting.
    Limit,
}

/// One message about one place in the R text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// The class of problem.
    pub kind: ProblemKind,
    /// The headline, in R's words where R has them.
    pub message: String,
    /// What to try instead.
    pub hint: Option<String>,
    /// Where the caret goes.
    pub place: Place,
}
