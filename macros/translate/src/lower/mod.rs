//! The syntax tree to the core language: resolves names, matches arguments, and makes control flow explicit.

mod adapter;
mod arguments;
mod base_arguments;
mod base_call;
mod branch;
mod build;
mod call;
mod callee;
mod chain;
mod closure;
mod defaults;
mod dispatch;
mod expression;
mod frame;
mod function;
mod join;
mod literal;
mod loops;
mod replace;
mod unmodelled;
mod user_call;
mod variables;

use crate::problem::Problem;
use crate::ssa::{FunctionId, Program, SiteId, Storage, Type, Var, Wiring};
use crate::syntax::{Expr, Place};
use crate::translation::{Host, Statement, Target, Unmodelled};
use crate::tree_facts::{Effects, Scopes, Strictness, data_names};
use expression::Want;
use frame::{Facts, Frame};
use function::Definition;
use std::collections::{HashMap, HashSet};

/// What lowering gives.
#[derive(Default)]
pub struct Lowered {
    /// The core language.
    pub program: Program,
    /// What is wrong with the R.
    pub problems: Vec<Problem>,
    /// The statements whose types are revealed.
    pub statements: Vec<Statement>,
    /// What was passed over.
    pub unmodelled: Vec<Unmodelled>,
}

/// The variables that stand for the library's special types.
struct Fixed {
    /// No value; as a path, dead code.
    never: Var,
    missing: Var,
    unmodelled: Var,
}

struct Lowerer<'a> {
    source: &'a str,
    target: Target,
    host: &'a dyn Host,
    scopes: Scopes<'a>,
    effects: Effects<'a>,
    strictness: Strictness,
    /// For each scope, whether its calls multiply.
    multiplying: Vec<bool>,
    out: Lowered,
    fixed: Fixed,
    /// The function being lowered.
    frame: Frame<'a>,
    facts: HashMap<Var, Facts<'a>>,
    definitions: HashMap<FunctionId, Definition<'a>>,
    sites: HashMap<(Place, Place, String), SiteId>,
    wirings: HashMap<Wiring, usize>,
    /// The calls, such as `try`, that excuse the failure of their arguments.
    excused: Vec<&'a Expr>,
    /// The names of base functions that stand for Rust variables.
    data_names: HashSet<&'a str>,
    /// Whether the script may define variables that its text does not name.
    has_unseen_code: bool,
    labels: usize,
    depth: usize,
}

/// Lowers a whole program, and prunes each of its bodies.
pub fn lower<'a>(program: &'a [Expr], source: &'a str, target: Target, host: &'a dyn Host) -> Lowered {
    let scopes = Scopes::new(program);
    let effects = Effects::new(program, &scopes);
    let mut out = Lowered::default();
    let [never, missing, unmodelled] =
        ["Never", "Missing", "Unmodelled"].map(|name| out.program.variable(Type::Named(name), Storage::Static));
    let entry = out.program.variable(Type::Computed, Storage::Nowhere);
    let mut lowerer = Lowerer {
        source,
        target,
        host,
        has_unseen_code: program.iter().any(|statement| effects.runs_unseen_code(statement)),
        data_names: if matches!(target, Target::Macro { .. }) { data_names(&scopes) } else { HashSet::new() },
        multiplying: crate::tree_facts::multiplying(&scopes),
        scopes,
        effects,
        strictness: Strictness::default(),
        out,
        fixed: Fixed { never, missing, unmodelled },
        frame: Frame::new(0, entry),
        facts: HashMap::new(),
        definitions: HashMap::new(),
        sites: HashMap::new(),
        wirings: HashMap::new(),
        excused: Vec::new(),
        labels: 0,
        depth: 0,
    };
    lowerer.main(program);
    lowerer.out
}

impl<'a> Lowerer<'a> {
    fn main(&mut self, program: &'a [Expr]) {
        match self.target {
            Target::Macro { known, .. } => {
                let value = self.sequence(program, Want::Value);
                self.frame.body.result = self.materialise(value);
                if known {
                    self.demand(self.frame.body.result);
                }
            }
            Target::Run => program.iter().for_each(|statement| _ = self.statement(statement, Want::Show)),
            Target::Check { .. } => {
                self.sequence(program, Want::Nothing);
                self.check_uncalled(program);
            }
        }
        let result = self.frame.body.result;
        self.frame.body.block.push(crate::ssa::Statement::Return(result.into()));
        let (body, needed) = self.finish_body(self.out.program.revealed.clone());
        self.out.program.main = body;
        self.out.program.inputs.retain(|input| needed.contains(&input.var));
    }

    fn is_check(&self) -> bool {
        matches!(self.target, Target::Check { .. })
    }

    fn is_macro(&self) -> bool {
        matches!(self.target, Target::Macro { .. })
    }
}
