//! The types program.

use super::{FunctionId, SiteId, Var};
use crate::base;

/// One application of a rule.
#[derive(Clone, Debug)]
pub struct Step {
    /// The variable that it gives a type.
    pub out: Var,
    /// The rule.
    pub rule: Rule,
    /// The path, then the rule's arguments.
    pub operands: Vec<Var>,
    /// Where a fault is shown; `None` if the verdict is ignored.
    pub site: Option<SiteId>,
}

/// A rule of the library.
#[derive(Clone, Debug)]
pub enum Rule {
    /// The rule of a base function.
    Base(&'static base::Function),
    /// A rule of the language, such as `Merge`.
    Named(&'static str),
    /// Makes the type of a function from the types that it captures.
    Close(FunctionId),
    /// Picks one type from a list.
    Nth(usize),
    /// Marks the start of a loop, until analysis replaces it.
    Enter,
    /// Marks the end of a loop, until analysis replaces it.
    Repeat(Widening),
}

/// What a loop carries from one round to the next.
#[derive(Clone, Debug)]
pub struct Widening {
    /// The path on which it starts.
    pub entry: Var,
    /// The path on which it goes round again.
    pub back: Var,
    /// The variables that it assigns.
    pub state: Vec<Carried>,
}

/// One variable of a loop.
#[derive(Clone, Copy, Debug)]
pub struct Carried {
    /// At the start of any round.
    pub head: Var,
    /// Before the loop.
    pub first: Var,
    /// At the end of a round.
    pub next: Var,
}
