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
    /// Whether a condition on its path may keep these operands from it, so that a fault is not certain.
    pub excusable: bool,
    /// Whether an operand may carry a presumed type.
    pub presumes: bool,
}

impl Step {
    /// A step that is not excusable and presumes nothing.
    pub fn new(out: Var, rule: impl Into<Rule>, operands: Vec<Var>, site: Option<SiteId>) -> Self {
        Self { out, rule: rule.into(), operands, site, excusable: false, presumes: false }
    }

    /// Whether it applies this rule of the language.
    pub fn is(&self, rule: Language) -> bool {
        matches!(self.rule, Rule::Language(own) if own == rule)
    }

    /// Whether it is a call or an operator, which a summary counts.
    pub fn is_operation(&self) -> bool {
        use Language::{Call, CallDescribed, CallMatched, CallSigned};
        matches!(self.rule, Rule::Base(_) | Rule::Language(Call | CallDescribed | CallMatched | CallSigned))
    }
}

/// The rules of the language itself. Each has its namesake in the library's `rules`, where it is described.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Language {
    // Paths.
    After,
    Either,
    Entered,
    Rejoin,
    Skipped,
    WhenFalse,
    WhenNamed,
    WhenTrue,
    // Branches and loops.
    AfterPasses,
    Condition,
    Counter,
    FirstPass,
    Fixpoint,
    Guard,
    Item,
    Merge,
    Narrow,
    Operand,
    Passes,
    Selector,
    // Arguments and calls.
    Blur,
    Call,
    CallMatched,
    EndCalls,
    Force,
    Fresh,
    IsMissing,
    Label,
    Pack,
    Pick,
    Splice,
    // Sizes and signatures.
    CallSigned,
    Conclude,
    Counterexample,
    Demand,
    FailingArguments,
    FailingResult,
    Name,
    PassedOver,
    Reveal,
    Verify,
    // Signature files.
    CallDescribed,
    ModelFrame,
}

impl From<Language> for Rule {
    fn from(rule: Language) -> Self {
        Self::Language(rule)
    }
}

/// A rule of the library.
#[derive(Clone, Debug)]
pub enum Rule {
    /// The rule of a base function.
    Base(&'static base::Function),
    /// A rule of the language, such as `Merge`.
    Language(Language),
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
    /// For a loop of which single passes are checked, what that takes.
    pub counted: Option<Counted>,
}

/// The parts of a loop.
#[derive(Clone, Copy, Debug)]
pub struct Counted {
    /// What it runs over; `Missing` for `while` and `repeat`.
    pub sequence: Var,
    /// The left side of the sequence, if that is written with `:`; otherwise `Missing`.
    pub start: Var,
    /// The path into the body.
    pub entered: Var,
    /// The variable of a `for` loop.
    pub item: Option<Var>,
    /// Whether the body has no `break` and no `return`.
    pub runs_out: bool,
    /// The types after the last pass, if those are found.
    pub passes: Var,
    /// The loop's header.
    pub site: Option<SiteId>,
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
