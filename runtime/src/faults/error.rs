//! A fault found at run time.

use std::fmt;
use std::io::Write;

/// The result of an operation whose checks may have to wait for run time.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// Why R code stopped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// R stops here too, or warns about a shape or a mode.
    Fault,
    /// The code called `stop` or `stopifnot`.
    Stop,
    /// An argument with no default was left out and then used.
    MissingArgument,
    /// R would go on, but rshape cannot.
    Unsupported,
}

/// An R expression, for the messages of faults found at run time.
#[derive(Debug)]
pub struct Site {
    /// The expression's text.
    pub text: &'static str,
    /// The file that holds it.
    pub file: &'static str,
    /// Its line, from 1.
    pub line: u32,
    /// Its column in characters, from 1.
    pub column: u32,
}

/// A fault found at run time, in the words that rustc uses when the shapes are known.
#[derive(Clone)]
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    kind: ErrorKind,
    message: String,
    detail: Option<String>,
    entry: Option<&'static str>,
    site: Option<&'static Site>,
}

impl Error {
    /// An error of any kind.
    #[cold]
    #[doc(hidden)]
    pub fn of(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, message: message.into(), detail: None, entry: None, site: None }))
    }

    /// A fault that only a run can find, so that the catalogue has no entry for it.
    #[doc(hidden)]
    pub fn new(message: impl Into<String>) -> Self {
        Self::of(ErrorKind::Fault, message)
    }

    /// Valid R that rshape cannot run.
    #[doc(hidden)]
    pub fn unsupported(what: impl fmt::Display) -> Self {
        Self::of(ErrorKind::Unsupported, format!("not supported: {what}"))
    }

    /// A fault from the catalogue.
    #[doc(hidden)]
    pub fn listed(entry: &'static str, message: String, detail: String) -> Self {
        let kind = if entry == "not-supported" { ErrorKind::Unsupported } else { ErrorKind::Fault };
        Self(Box::new(Details { kind, message, detail: Some(detail), entry: Some(entry), site: None }))
    }

    /// The same error under a headline that knows more.
    #[doc(hidden)]
    pub fn reworded(mut self, message: String) -> Self {
        self.0.message = message;
        self
    }

    /// Names the expression at fault, unless one further in is named already.
    #[cold]
    #[doc(hidden)]
    pub fn at(mut self, site: &'static Site) -> Self {
        self.0.site.get_or_insert(site);
        self
    }

    /// Says in which part of a value the fault lies.
    #[cold]
    #[doc(hidden)]
    pub fn within(mut self, part: fmt::Arguments<'_>) -> Self {
        self.0.message = format!("{part}: {}", self.0.message);
        self
    }

    /// Why the code stopped.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The headline, in R's words.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The lengths or modes involved.
    pub fn detail(&self) -> Option<&str> {
        self.0.detail.as_deref()
    }

    /// The fault's entry in the error index.
    pub fn entry(&self) -> Option<&str> {
        self.0.entry
    }

    /// The R expression at fault, if the error came from R text.
    pub fn expression(&self) -> Option<&str> {
        self.0.site.map(|site| site.text)
    }

    /// The file, line and column of that expression.
    pub fn location(&self) -> Option<(&str, u32, u32)> {
        self.0.site.map(|site| (site.file, site.line, site.column))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.message())?;
        if let Some(detail) = self.detail() {
            write!(f, " ({detail})")?;
        }
        match self.0.site {
            Some(Site { text, file, line, column }) => write!(f, " in `{text}` at {file}:{line}:{column}"),
            None => Ok(()),
        }
    }
}

// `main` and `unwrap` show errors through `Debug`, so it reads the same.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// Reports one of R's warnings about values, which do not stop the code.
#[cold]
pub fn warn(message: &str) {
    // A closed standard error is no reason to lose the result.
    let _ = writeln!(std::io::stderr(), "Warning message:\n{message}");
}
