//! How the command ends.

use std::fmt::Display;

/// An exit status. Of several, the greatest wins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    /// Nothing is wrong.
    #[default]
    Clean,
    /// The script has a fault.
    Fault,
    /// The script cannot be run, since it uses R that is not supported.
    Unsupported,
    /// The arguments, a file, the syntax or the toolchain is wrong, or a limit is passed.
    Refused,
}

impl Status {
    /// The number that the process exits with.
    pub fn code(self) -> u8 {
        match self {
            Self::Clean => 0,
            Self::Fault => 1,
            Self::Refused => 2,
            Self::Unsupported => 3,
        }
    }
}

/// Why work could not be done, where no place in a script is to blame.
#[derive(Clone, Debug)]
pub struct Failure {
    /// The cause.
    pub message: String,
    /// What to do about it.
    pub hint: Option<String>,
}

impl Failure {
    /// A failure with no hint.
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), hint: None }
    }

    /// Adds the hint.
    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    /// For `map_err`: says what could not be done, and why.
    pub fn cannot<E: Display>(action: impl Display) -> impl FnOnce(E) -> Self {
        move |error| Self::new(format!("cannot {action}: {error}"))
    }
}
