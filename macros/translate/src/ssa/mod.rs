//! The core language, in static single assignment form.
//!
//! Each function is two programs over the same variables: flat [`Step`]s that give them types, for rustc to evaluate,
//! and structured [`Statement`]s that give them values.

mod statement;
mod step;
mod variable;

pub use statement::{Block, Chain, Guard, Item, Label, Operand, Operation, Statement, Test, Transfer, Use};
pub use step::{Carried, Counted, Language, Rule, Step, Widening};
pub use variable::{Constant, Storage, Told, Type, Var, Variable};

use crate::syntax::Place;
use crate::translation::{Cause, Signed, Site, SizeName};

/// An index into [`Program::sites`].
pub type SiteId = usize;

/// An index into [`Program::functions`].
pub type FunctionId = usize;

/// The most operands that one step takes beside its path.
pub const MAX_OPERANDS: usize = 11;

/// The most bytes of a name or a string that a type holds.
pub const LONGEST_TEXT: usize = 48;

/// A whole translation.
#[derive(Debug, Default)]
pub struct Program {
    /// Every variable of every function.
    pub variables: Vec<Variable>,
    /// The functions, each after those that it contains.
    pub functions: Vec<Function>,
    /// The code outside any function.
    pub main: Body,
    /// The Rust variables that it reads.
    pub inputs: Vec<Input>,
    /// How functions find each other at run time.
    pub wirings: Vec<Wiring>,
    /// The operations that can be at fault.
    pub sites: Vec<Site>,
    /// For each statement outside any function, its number and the variable whose type it shows.
    pub revealed: Vec<(usize, Var)>,
    /// How much its types know.
    pub knowledge: Knowledge,
    /// Whether steps also say if their rule was decided.
    pub audited: bool,
    /// Whether it is only checked, so that no value is stored by its type and no type is promised to Rust.
    pub is_only_checked: bool,
    /// Why values are unmodelled.
    pub causes: Vec<Cause>,
    /// The names that sizes have been given, by their index.
    pub size_names: Vec<SizeName>,
    /// The functions with signatures.
    pub signed: Vec<Signed>,
    /// In a macro, where each of those is checked again at the sizes that refute it.
    pub replays: Vec<Replay>,
}

/// How much the types know. See `docs/architecture.md`, "The type that Rust is given".
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Knowledge {
    /// All that they can.
    #[default]
    Full,
    /// No fractions, strings, signatures or names for sizes: what a Rust program may rely on in a result's type.
    Promised,
}

/// A body that is checked at the top level, so that rustc puts its errors on the R text.
#[derive(Debug)]
pub struct Replay {
    /// The function.
    pub function: FunctionId,
    /// Its index in [`Program::signed`].
    pub signed: usize,
    /// How its check ended.
    pub state: Var,
    /// Its signature.
    pub signature: Var,
    /// Its type.
    pub closure: Var,
    /// Where a wrong result is shown.
    pub result_site: SiteId,
    /// Whether it looks for the first step that is not proved, rather than for faults.
    pub demands_proof: bool,
    /// The steps, once the passes have made them.
    pub steps: Vec<Step>,
}

/// The code of a function, or of the top level.
#[derive(Debug, Default)]
pub struct Body {
    /// The path on which it starts.
    pub entry: Var,
    /// The types program.
    pub steps: Vec<Step>,
    /// The values program.
    pub block: Block,
    /// The type of its result.
    pub result: Var,
    /// The variables whose known contents some rule reads.
    pub demanded: Vec<Var>,
    /// The variables that a condition asks about, other than about their data.
    pub questioned: Vec<Var>,
}

/// An R function, or a helper that exists only in types.
#[derive(Debug, Default)]
pub struct Function {
    /// What to name its Rust items after.
    pub name: String,
    /// Its text; `None` for a helper, which never runs.
    pub place: Option<Place>,
    /// Its formal arguments, `...` among them.
    pub parameters: Vec<(String, Var)>,
    /// Its free variables.
    pub captures: Vec<Var>,
    /// Further names for its entry path.
    pub entries: Vec<Var>,
    /// Whether it stands for one pass of a loop, of which only the faults count.
    pub is_pass: bool,
    /// Its code.
    pub body: Body,
}

/// A Rust variable.
#[derive(Debug)]
pub struct Input {
    /// Its identifier.
    pub ident: proc_macro2::Ident,
    /// The fields that lead from it to the value, as in `self.weights`.
    pub fields: Vec<proc_macro2::TokenTree>,
    /// Its value.
    pub var: Var,
}

/// Where a function finds one of its free variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Slot {
    /// At this index of the captured data.
    Data(usize),
    /// It is the function at this index of the same [`Wiring`].
    Function(usize),
}

/// A function, first, and all the functions that it reaches through its free variables.
pub type Wiring = Vec<(FunctionId, Vec<Slot>)>;

impl Program {
    /// A new variable.
    pub fn variable(&mut self, ty: Type, storage: Storage) -> Var {
        self.variables.push(Variable { name: None, ty, storage, lifted: false });
        Var(self.variables.len() - 1)
    }

    /// The variable that stores the value of `var`.
    pub fn root(&self, var: Var) -> Var {
        match self[var].storage {
            Storage::Alias(root) => root,
            _ => var,
        }
    }

    /// A new variable for something that a rule is told.
    pub fn told(&mut self, told: Told) -> Var {
        self.variable(Type::Told(told), Storage::Static)
    }

    /// The bodies of the functions, and then that of the top level.
    pub fn bodies(&self) -> impl Iterator<Item = &Body> {
        self.functions.iter().map(|function| &function.body).chain([&self.main])
    }

    /// Adds a step whose verdict is ignored and whose result has no value.
    pub fn infer(&mut self, steps: &mut Vec<Step>, rule: impl Into<Rule>, operands: Vec<Var>) -> Var {
        let out = self.variable(Type::Computed, Storage::Nowhere);
        steps.push(Step::new(out, rule, operands, None));
        out
    }

    /// Adds the steps that put the types of `items` in one list.
    pub fn pack(&mut self, steps: &mut Vec<Step>, path: Var, items: &[Var]) -> Var {
        let (first, rest) = items.split_at(items.len().min(MAX_OPERANDS));
        let mut list = self.infer(steps, Language::Pack, [&[path], first].concat());
        for chunk in rest.chunks(MAX_OPERANDS) {
            let more = self.infer(steps, Language::Pack, [&[path], chunk].concat());
            list = self.infer(steps, Language::Splice, vec![path, list, more]);
        }
        list
    }
}

impl std::ops::Index<Var> for Program {
    type Output = Variable;

    fn index(&self, var: Var) -> &Variable {
        &self.variables[var.0]
    }
}

impl std::ops::IndexMut<Var> for Program {
    fn index_mut(&mut self, var: Var) -> &mut Variable {
        &mut self.variables[var.0]
    }
}
