//! One finding, in R's terms.

use crate::outcome::{Failure, Status};
use rshape_translate::problem::{Problem, ProblemKind};
use rshape_translate::syntax::Place;

/// The class of a diagnostic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// R stops here, or warns about a shape or a mode.
    Fault,
    /// Valid R that cannot be run.
    Unsupported,
    /// The text is not R.
    Syntax,
    /// The script is past a stated limit.
    Limit,
    /// The script could not be read, or rustc gave no verdict on it.
    Failure,
}

impl Kind {
    /// The exit status that it calls for.
    pub fn status(self) -> Status {
        match self {
            Self::Fault => Status::Fault,
            Self::Unsupported => Status::Unsupported,
            Self::Syntax | Self::Limit | Self::Failure => Status::Refused,
        }
    }

    /// The class of the faults under `entry` in the error index.
    pub fn of_entry(entry: &str) -> Self {
        if entry == "not-supported" { Self::Unsupported } else { Self::Fault }
    }
}

/// A call on the way to a fault.
#[derive(Clone, Debug)]
pub struct Call {
    /// The name of the function called.
    pub function: String,
    /// The whole call.
    pub place: Place,
    /// If it is a loop or `sapply`, the counter's value on the pass that fails; empty if that is not known.
    pub pass: Option<String>,
}

/// One finding about a script.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    /// Its class.
    pub kind: Kind,
    /// Its entry in the error index.
    pub entry: Option<String>,
    /// The headline.
    pub message: String,
    /// The shapes or modes involved.
    pub detail: Option<String>,
    /// Where the caret goes, unless the whole script is meant.
    pub caret: Option<Place>,
    /// The calls that led there, innermost first.
    pub calls: Vec<Call>,
    /// Where else the same mistake shows.
    pub notes: Vec<String>,
    /// What to try.
    pub hint: Option<String>,
}

impl Diagnostic {
    /// A diagnostic with only a headline.
    pub fn new(kind: Kind, message: impl Into<String>) -> Self {
        Self {
            kind,
            entry: None,
            message: message.into(),
            detail: None,
            caret: None,
            calls: Vec::new(),
            notes: Vec::new(),
            hint: None,
        }
    }
}

impl From<Failure> for Diagnostic {
    fn from(Failure { message, hint }: Failure) -> Self {
        Self { hint, ..Self::new(Kind::Failure, message) }
    }
}

impl From<Problem> for Diagnostic {
    fn from(Problem { kind, message, hint, place }: Problem) -> Self {
        let entry = kind.entry();
        let kind = match kind {
            ProblemKind::Syntax => Kind::Syntax,
            ProblemKind::Limit => Kind::Limit,
            ProblemKind::Unsupported => Kind::Unsupported,
            ProblemKind::Fault(_) => Kind::Fault,
        };
        Self { entry: Some(entry.to_owned()), caret: Some(place), hint, ..Self::new(kind, message) }
    }
}
