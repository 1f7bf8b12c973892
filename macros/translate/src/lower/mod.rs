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
mod described;
mod expression;
mod flags;
mod frame;
mod function;
mod guards;
mod join;
mod literal;
mod loops;
mod lowerer;
mod narrowing;
mod order;
mod replace;
mod signed;
mod size_names;
mod unmodelled;
mod user_call;
mod variables;

pub use lowerer::Lowered;

use crate::ssa::{Knowledge, Storage, Type};
use crate::syntax::Expr;
use crate::translation::{Gives, Host, Target};
use crate::tree_facts::{Effects, Scopes, Strictness, data_names};
use expression::Want;
use frame::Frame;
use lowerer::{Fixed, Lowerer};
use std::collections::{HashMap, HashSet};

/// Lowers a whole program, and prunes each of its bodies.
pub fn lower<'a>(
    program: &'a [Expr],
    source: &'a str,
    target: Target,
    knowledge: Knowledge,
    host: &'a dyn Host,
) -> Lowered {
    let scopes = Scopes::new(program);
    let effects = Effects::new(program, &scopes);
    let mut out = Lowered::default();
    let (signatures, problems) = match knowledge {
        Knowledge::Full => crate::signature::find(
            program,
            source,
            matches!(target, Target::Macro { gives: crate::Gives::Untyped { .. }, .. }),
        ),
        Knowledge::Promised => Default::default(),
    };
    out.problems = problems;
    out.program.knowledge = knowledge;
    out.program.audited = matches!(target, Target::Check { .. }) || !signatures.is_empty();
    out.program.is_only_checked = matches!(target, Target::Check { .. });
    let [never, missing, unmodelled] =
        ["Never", "Missing", "Unmodelled"].map(|name| out.program.variable(Type::Named(name), Storage::Static));
    let entry = out.program.variable(Type::Computed, Storage::Nowhere);
    let mut lowerer = Lowerer {
        source,
        target,
        host,
        has_unseen_code: program.iter().any(|statement| effects.runs_unseen_code(statement)),
        sight: described::Sight::new(program, host),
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
        signatures,
        comparisons: HashMap::new(),
        labels: 0,
        depth: 0,
    };
    lowerer.main(program);
    lowerer.out
}

impl<'a> Lowerer<'a> {
    fn main(&mut self, program: &'a [Expr]) {
        match self.target {
            Target::Macro { gives, .. } => {
                let value = self.sequence(program, Want::Value);
                self.frame.body.result = self.materialise(value);
                if gives == Gives::Known {
                    self.demand(self.frame.body.result);
                }
            }
            Target::Run => program.iter().for_each(|statement| _ = self.statement(statement, Want::Show)),
            Target::Check { .. } => {
                self.sequence(program, Want::Nothing);
                self.check_uncalled(program);
            }
        }
        self.verify_signatures();
        let result = self.frame.body.result;
        self.frame.body.block.push(crate::ssa::Statement::Return(result.into()));
        let (body, needed) = {
            let program = &self.out.program;
            let replayed = program.replays.iter().flat_map(|replay| [replay.state, replay.closure]);
            self.finish_body(program.revealed.iter().map(|&(_, var)| var).chain(replayed).collect())
        };
        self.out.program.main = body;
        self.out.program.inputs.retain(|input| needed.contains(&input.var));
    }
}
