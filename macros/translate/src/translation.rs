//! What a caller gives the translator, and what it gets back.

use crate::place::Place;
use crate::problem::Problem;
use crate::signature::described::{Complaint, Descriptions};
use proc_macro2::{Ident, Span, TokenStream};

/// What the Rust is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// One block expression that yields the last value. Free names are Rust variables.
    Macro {
        /// Whether it yields a `Result` rather than panicking.
        fallible: bool,
        /// What it yields.
        gives: Gives,
    },
    /// A whole crate that holds only types, for scripts that may use any R. rustc reports the verdicts as
    /// `rshape-verdicts 0 (VERDICT, ..)`.
    Check {
        /// Whether rustc also reports `rshape-type STATEMENT TYPE` for each statement.
        reveal: bool,
    },
    /// A whole crate whose `main` prints what `Rscript` prints. rustc reports each fault as
    /// `rshape-fault SITE VERDICT`.
    Run,
}

/// What a macro's code yields.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Gives {
    /// A value of the type that the rules find.
    Found,
    /// The same, with its known contents.
    Known,
    /// A value of the type that the Rust around it asks for.
    Stated,
    /// An untyped value, for `r_fn!`. The first function's sizes are type parameters in scope.
    Untyped {
        /// Whether that function must be proved.
        proved: bool,
    },
}

/// A position in a file, as people count.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Location {
    /// The file's name.
    pub file: String,
    /// The line, from 1.
    pub line: u32,
    /// The column in characters, from 1.
    pub column: u32,
}

/// Where the R text stands.
pub trait Host {
    /// The position at which `place` starts. It is asked for every operation, so it should not scan the text.
    fn location(&self, place: Place) -> Location;

    /// Where rustc should put the caret for `place`.
    fn span(&self, _place: Place) -> Span {
        Span::call_site()
    }

    /// Whether [`span`](Self::span) tells places apart. If not, the Rust names the R line in its errors.
    fn has_spans(&self) -> bool {
        false
    }

    /// What signature files say of the functions that rshape does not have. Only [`Target::Check`] asks.
    fn descriptions(&self) -> Option<&Descriptions> {
        None
    }

    /// Whether code that the translator is not given, such as another file of the project, may define `name`.
    fn may_define(&self, _name: &str) -> bool {
        false
    }

    /// Whether the functions of `package` are in sight without a call of `library`.
    fn imports(&self, _package: &str) -> bool {
        false
    }

    /// The Rust variable for the free name at `place`, with the hygiene of the user's token; `None` if Rust cannot
    /// have a variable of that name.
    fn variable(&self, _name: &str, _place: Place) -> Option<Ident> {
        None
    }
}

/// An operation that can be at fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Site {
    /// The operator, or the name of the function called: where the caret goes.
    pub caret: Place,
    /// The whole expression.
    pub place: Place,
    /// The operator or function as R names it (`+`, `[<-`, `matrix`, `if`, `f`), or the variable that is read.
    pub operation: String,
    /// What it is.
    pub role: Role,
    /// The unmodelled value that an operand comes from, if there is one.
    pub cause: Option<Cause>,
    /// The R variables that are its operands, each with a number that tells one assignment from another.
    pub variables: Vec<(String, usize)>,
    /// The name of the R function in whose body it stands, if any.
    pub within: Option<String>,
    /// For a call of a described function, the words of each line that is tried, if that line is a fault. For a guard, its
    /// own words.
    pub complaints: Vec<Option<Complaint>>,
}

/// What stands at a [`Site`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A call or an operator, which a summary counts.
    Operation,
    /// The same, in code that may never be evaluated, or whose failure is handled. It is not judged.
    Unjudged,
    /// A condition, a variable, or another part of the language.
    Control,
    /// A function that is checked with unknown arguments.
    Definition,
    /// Code in a function that is not modelled, and so keeps it from being proved.
    PassedOver,
    /// The header of a loop of which single passes are checked.
    Loop,
    /// The signature at this index of [`Translation::signed`].
    Signature(usize),
}

/// Why a value is not modelled.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Cause {
    /// Where it comes about.
    pub place: Place,
    /// What the value depends on, such as ``call of `lm` ``.
    pub what: String,
}

/// A name that the types have for a size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SizeName {
    /// The R variable.
    pub variable: String,
    /// Whether the size is its value, rather than one of its extents.
    pub is_value: bool,
}

/// A function with a signature.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signed {
    /// Its name.
    pub function: String,
    /// Its definition.
    pub definition: Place,
    /// Its signature.
    pub signature: Place,
    /// The names of the signature's sizes.
    pub sizes: Vec<String>,
}

/// A statement, those in the bodies of functions, branches and loops included.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Statement {
    /// The whole statement.
    pub place: Place,
    /// The variable that it assigns, whose type is then the one revealed.
    pub variable: Option<String>,
}

/// Something that [`Target::Check`] passed over.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Unmodelled {
    /// The call, operator or name.
    pub place: Place,
    /// What it is, such as ``call of `lm` ``.
    pub what: String,
}

/// The result of [`translate`](crate::translate).
#[derive(Debug, Default)]
pub struct Translation {
    /// The Rust. Empty if there are problems, except for [`Target::Check`], which goes on around them.
    pub tokens: TokenStream,
    /// What the translator itself found, in the order of the text.
    pub problems: Vec<Problem>,
    /// The operations, indexed by the numbers in `rshape-fault` and `Located`.
    pub sites: Vec<Site>,
    /// The statements, indexed by the numbers in `rshape-type`.
    pub statements: Vec<Statement>,
    /// What was not checked, in the order of the text.
    pub unmodelled: Vec<Unmodelled>,
    /// The names for sizes. The one at index `i` has the ranks from `64 + 4 * i`, in each call's 4,096.
    pub size_names: Vec<SizeName>,
    /// The functions with signatures.
    pub signed: Vec<Signed>,
}
