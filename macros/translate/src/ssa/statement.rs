//! The values program.

use super::{SiteId, Var};
use crate::base;

/// Statements in order.
pub type Block = Vec<Statement>;

/// Names a [`Statement::Join`] or a [`Statement::Loop`].
pub type Label = usize;

/// A use of a variable that needs a value of its own.
#[derive(Clone, Copy, Debug)]
pub struct Use {
    /// The variable.
    pub var: Var,
    /// Whether nothing reads it afterwards, so that it can be moved rather than copied.
    pub last: bool,
}

/// One value that a jump carries.
#[derive(Clone, Copy, Debug)]
pub struct Transfer {
    /// Its variable after the jump.
    pub target: Var,
    /// Its variable before; `None` if it has none on this path.
    pub source: Option<Use>,
}

/// One statement.
#[derive(Debug)]
pub enum Statement {
    /// Gives a variable its value.
    Let { out: Var, operation: Operation },
    /// Stops unless a variable is fit to use.
    Guard { guard: Guard, value: Var, name: String, site: SiteId },
    /// Runs a block and keeps its failure as the value of `out`.
    Defer { out: Var, body: Block, result: Use },
    /// Runs a block, which ends by jumping to the label with values for `targets`.
    Join { label: Label, targets: Vec<Var>, body: Block },
    /// Runs a block again whenever it jumps to the label. It lies directly in the join that it leaves by.
    Loop { label: Label, first: Vec<Transfer>, body: Block },
    /// Runs a block, and keeps in scope those of its variables that are read later.
    Section { kept: Vec<Var>, body: Block },
    /// Runs the arm that the test selects; for a yes or no, the first arm is yes.
    Branch { test: Test, arms: Vec<Block> },
    /// Goes to a label.
    Jump { label: Label, transfers: Vec<Transfer> },
    /// A jump whose values are not known yet. Lowering replaces them all.
    Edge(usize),
    /// Leaves the function.
    Return(Use),
    /// Stops with an error.
    Fail { message: &'static str, site: SiteId },
    /// Says whether R would print the value just computed.
    Visible(bool),
    /// Says that the value is not printed if this function is one such as `cat`.
    Called(Var),
    /// Prints a value as R's prompt does, if it is visible.
    Show { value: Var, site: SiteId },
    /// Frees values that nothing reads any more.
    Release(Vec<Var>),
}

/// What a [`Statement::Guard`] asks.
#[derive(Clone, Copy, Debug)]
pub enum Guard {
    /// The argument was given, and has not failed.
    Force,
    /// The argument, or any in `...`, has not failed.
    Settle,
    /// The variable exists.
    Found,
    /// The variable exists, where R would otherwise find something of its own, such as the data set `rivers`.
    Provided,
    /// The variable holds a function.
    Callable,
    /// The variable does not hold a function, which might have captured an old value.
    Fresh,
}

/// What a [`Statement::Branch`] asks.
#[derive(Debug)]
pub enum Test {
    /// The condition of `if` or `while`.
    Condition(Var, SiteId),
    /// Whether some cell has this truth value.
    Any(Var, bool),
    /// Whether an argument was left out.
    Absent(Var),
    /// Whether a cursor moves to another item.
    Advance(Var),
    /// Which alternative `switch` selects. Each has a name, and says whether it is empty; the last arm is for none.
    Select(Var, Vec<(Option<String>, bool)>, SiteId),
}

/// How a value is computed.
#[derive(Debug)]
pub enum Operation {
    /// A base function, with one operand for each supported formal.
    Base { function: &'static base::Function, operands: Vec<Operand>, site: SiteId },
    /// `[<-`, or with `element`, `[[<-`.
    Assign { object: Use, subscripts: Vec<Item>, value: Var, element: bool, site: SiteId },
    /// Element-wise operations in one pass.
    Chain(Chain),
    /// A call whose arguments are matched at run time.
    Call { callee: Var, arguments: Vec<Item>, site: SiteId },
    /// A call with one operand for each formal.
    CallMatched { callee: Var, operands: Vec<Operand>, site: SiteId },
    /// One side of `&&` or `||` as a single logical.
    Operand(Var, SiteId),
    /// R's `missing`.
    IsMissing(Var),
    /// An argument that is passed on: if it was left out, using it fails.
    Pass { value: Var, name: String },
    /// The cells of a character literal.
    Text,
    /// A list of `dimnames`.
    List(Vec<Item>),
    /// A function with what it captures.
    Close { wiring: usize, data: Vec<Var> },
    /// The first variable if it is a function, otherwise the second.
    Pick(Var, Var),
    /// A cursor over a sequence, made by the library's constructor of this name.
    Cursor { constructor: &'static str, operands: Vec<Var>, site: SiteId },
    /// The item at a cursor.
    Item(Var),
}

/// What one formal argument receives.
#[derive(Debug)]
pub enum Operand {
    /// A value.
    One(Var),
    /// The arguments in `...`.
    Dots(Vec<Item>),
}

/// One argument, or all those in a `...`.
#[derive(Clone, Debug)]
pub struct Item {
    /// The name before `=`.
    pub name: Option<String>,
    /// What R would call it in a result or a message.
    pub label: Option<String>,
    /// Its value.
    pub value: Var,
    /// Whether the value is a list of arguments.
    pub spread: bool,
}

/// A tree of element-wise operations.
#[derive(Debug)]
pub enum Chain {
    /// A value that exists.
    Leaf(Var),
    /// An operation on one or two trees.
    Node { function: &'static base::Function, operands: Vec<Chain>, site: SiteId },
}

impl From<Var> for Use {
    fn from(var: Var) -> Self {
        Self { var, last: false }
    }
}

impl Chain {
    /// The values at its leaves, from the left.
    pub fn leaves(&self) -> Vec<Var> {
        match self {
            Self::Leaf(var) => vec![*var],
            Self::Node { operands, .. } => operands.iter().flat_map(Self::leaves).collect(),
        }
    }
}

impl Operation {
    /// Whether it can be left out when nothing uses its value.
    pub fn is_pure(&self) -> bool {
        use Operation::{Close, IsMissing, Item, List, Pass, Pick, Text};
        matches!(self, IsMissing(_) | Pass { .. } | Text | List(_) | Close { .. } | Pick(..) | Item(_))
    }

    /// The variables that it reads.
    pub fn reads(&self) -> Vec<Var> {
        let values = |items: &[Item]| items.iter().map(|item| item.value).collect::<Vec<_>>();
        let matched = |operands: &[Operand]| {
            let of = |operand: &Operand| match operand {
                Operand::One(var) => vec![*var],
                Operand::Dots(items) => values(items),
            };
            operands.iter().flat_map(of).collect::<Vec<_>>()
        };
        match self {
            Self::Base { operands, .. } => matched(operands),
            Self::Assign { object, subscripts, value, .. } => [vec![object.var, *value], values(subscripts)].concat(),
            Self::Chain(chain) => chain.leaves(),
            Self::Call { callee, arguments, .. } => [vec![*callee], values(arguments)].concat(),
            Self::CallMatched { callee, operands, .. } => [vec![*callee], matched(operands)].concat(),
            Self::Operand(var, _) | Self::IsMissing(var) | Self::Pass { value: var, .. } | Self::Item(var) => {
                vec![*var]
            }
            Self::Text => Vec::new(),
            Self::List(items) => values(items),
            Self::Close { data: vars, .. } | Self::Cursor { operands: vars, .. } => vars.clone(),
            Self::Pick(variable, fallback) => vec![*variable, *fallback],
        }
    }
}

impl Statement {
    /// The variables that it reads itself, apart from its blocks.
    pub fn reads(&self) -> Vec<Var> {
        match self {
            Self::Let { operation, .. } => operation.reads(),
            Self::Guard { value, .. } | Self::Show { value, .. } | Self::Called(value) => vec![*value],
            Self::Defer { result, .. } | Self::Return(result) => vec![result.var],
            Self::Loop { first: transfers, .. } | Self::Jump { transfers, .. } => {
                transfers.iter().filter_map(|transfer| Some(transfer.source?.var)).collect()
            }
            Self::Branch { test, .. } => {
                let (Test::Condition(var, _)
                | Test::Any(var, _)
                | Test::Absent(var)
                | Test::Advance(var)
                | Test::Select(var, ..)) = test;
                vec![*var]
            }
            Self::Join { .. }
            | Self::Section { .. }
            | Self::Edge(_)
            | Self::Fail { .. }
            | Self::Visible(_)
            | Self::Release(_) => Vec::new(),
        }
    }

    /// The blocks directly inside it.
    pub fn blocks(&self) -> &[Block] {
        match self {
            Self::Defer { body, .. }
            | Self::Join { body, .. }
            | Self::Loop { body, .. }
            | Self::Section { body, .. } => std::slice::from_ref(body),
            Self::Branch { arms, .. } => arms,
            _ => &[],
        }
    }

    /// The blocks directly inside it, to change.
    pub fn blocks_mut(&mut self) -> &mut [Block] {
        match self {
            Self::Defer { body, .. }
            | Self::Join { body, .. }
            | Self::Loop { body, .. }
            | Self::Section { body, .. } => std::slice::from_mut(body),
            Self::Branch { arms, .. } => arms,
            _ => &mut [],
        }
    }

    /// Visits it and every statement inside it.
    pub fn visit<'a>(&'a self, visitor: &mut impl FnMut(&'a Self)) {
        visitor(self);
        self.blocks().iter().flatten().for_each(|statement| statement.visit(visitor));
    }
}
