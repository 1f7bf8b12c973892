//! The language of quick versions: the few statements that work on single numbers and single cells.

use crate::ssa::{FunctionId, Label, Var};

/// Actions in order.
pub type Actions = Vec<Action>;

/// One statement of a quick version.
#[derive(Clone, Debug)]
pub enum Action {
    /// Gives a variable its value, or leaves.
    Let { out: Var, how: How, operands: Vec<Var> },
    /// Stands for a guard on a variable.
    Check(Var),
    /// Says whether R would print the value just computed.
    Visible(bool),
    /// Runs actions that end by jumping to the label with values for `targets`.
    Join { label: Label, targets: Vec<Var>, body: Actions },
    /// Runs actions again whenever they jump to the label.
    Loop { label: Label, first: Vec<Move>, body: Actions },
    /// Runs the first arm if the answer is yes, and otherwise the second.
    Branch { question: Question, arms: Vec<Actions> },
    /// Goes to a label.
    Jump { label: Label, moves: Vec<Move> },
    /// Ends a quick function with a number.
    Return(Var),
    /// Leaves the round, or the call, to the general version.
    Leave,
}

/// What a branch asks.
#[derive(Clone, Copy, Debug)]
pub enum Question {
    /// Whether a number has this truth value.
    Is(Var, bool),
    /// Whether a counter moves to another item.
    Advance(Var),
}

/// One value that a jump carries.
#[derive(Clone, Copy, Debug)]
pub struct Move {
    /// Its variable after the jump.
    pub target: Var,
    /// Its variable before.
    pub source: Var,
    /// Whether nothing reads the source afterwards.
    pub last: bool,
}

/// How a value comes from the operands.
#[derive(Clone, Debug, PartialEq)]
pub enum How {
    /// It is this literal, whose mode has this name in the library's `Rank`.
    Literal(f64, &'static str),
    /// By the library's function of this name, on numbers.
    Apply(&'static str),
    /// It is the extent of this name, such as `nrow`.
    Measure(&'static str),
    /// It is the cell of the first operand that the others select.
    Cell,
    /// It is the first operand, with the second written in the cell that the others select.
    Write,
    /// It is a counter, made by the library's constructor of this name.
    Steps(&'static str),
    /// It is the item that a counter has reached.
    Item,
    /// It is the result of a quick function. The variable holds the function, if that has captured data.
    Call(FunctionId, Option<Var>),
}

/// What an operand is used as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// One number.
    Number,
    /// One number that is a subscript, or an end of a range.
    Position,
    /// A vector or a matrix, of which single cells are used.
    Cells,
    /// The counter of a `for` loop.
    Counter,
}

impl Action {
    /// The actions directly inside it.
    pub fn blocks(&self) -> &[Actions] {
        match self {
            Self::Join { body, .. } | Self::Loop { body, .. } => std::slice::from_ref(body),
            Self::Branch { arms, .. } => arms,
            _ => &[],
        }
    }

    /// The actions directly inside it, to change.
    pub fn blocks_mut(&mut self) -> &mut [Actions] {
        match self {
            Self::Join { body, .. } | Self::Loop { body, .. } => std::slice::from_mut(body),
            Self::Branch { arms, .. } => arms,
            _ => &mut [],
        }
    }

    /// The counter and the actions of a round, if this is a `for` loop that has no branch and no loop inside.
    pub fn straight_loop(&self) -> Option<(Var, &[Self])> {
        let Self::Loop { body, .. } = self else { return None };
        let [Self::Branch { question: Question::Advance(cursor), .. }, round @ ..] = &body[..] else { return None };
        round.iter().all(|action| action.blocks().is_empty()).then_some((*cursor, round))
    }

    /// The values that it carries to a label.
    pub fn moves(&self) -> &[Move] {
        match self {
            Self::Loop { first: moves, .. } | Self::Jump { moves, .. } => moves,
            _ => &[],
        }
    }
}

/// The actions and all those inside them, each before its own.
pub fn everything(actions: &[Action]) -> Vec<&Action> {
    let (mut all, mut open): (Vec<&Action>, Vec<&Action>) = (Vec::new(), actions.iter().rev().collect());
    while let Some(action) = open.pop() {
        all.push(action);
        open.extend(action.blocks().iter().flatten().rev());
    }
    all
}
