//! What the translator itself finds wrong with R text.

use crate::place::Place;

/// The class of a [`Problem`], which decides the command's exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProblemKind {
    /// The text is not R.
    Syntax,
    /// Valid R that rshape does not translate.
    Unsupported,
    /// R would stop here, or a signature is wrong.
    Fault(Mistake),
    /// The text is past a stated limit of size or nesting.
    Limit,
}

/// What is wrong with R that parses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mistake {
    /// A name that nothing defines.
    UnknownName,
    /// Arguments that do not match.
    Arguments,
    /// A form that has no meaning where it stands, as `break` outside a loop.
    Misplaced,
    /// A signature that cannot be read, or does not fit its function.
    Signature,
}

impl ProblemKind {
    /// Its entry in the error index.
    pub fn entry(self) -> &'static str {
        match self {
            Self::Syntax | Self::Fault(Mistake::Misplaced) => "syntax",
            Self::Unsupported => "not-supported",
            Self::Limit => "limit",
            Self::Fault(Mistake::UnknownName) => "unknown-name",
            Self::Fault(Mistake::Arguments) => "argument-matching",
            Self::Fault(Mistake::Signature) => "signature-syntax",
        }
    }

    /// Whether it is a fault.
    pub fn is_fault(self) -> bool {
        matches!(self, Self::Fault(_))
    }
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
