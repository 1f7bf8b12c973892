//! Defaults, which R evaluates at an argument's first use, and code whose failure is put off.

use super::expression::Want;
use super::frame::{Facts, Key, Value};
use super::lowerer::Lowerer;
use crate::problem::ProblemKind;
use crate::ssa::{Language, Statement, Storage, Test, Var};
use crate::syntax::{Expr, MAX_HEIGHT, Place};
use crate::tree_facts::walk;
use std::collections::{HashMap, HashSet};

/// The most places at which one function may evaluate a default. Each branch that reads one gets its own copy.
const MAX_DEFAULTS: usize = 5000;

/// The deepest in an expression, those of other defaults included, that a default may be evaluated.
const MAX_DEPTH: usize = MAX_HEIGHT + 10;

impl<'a> Lowerer<'a> {
    /// The argument and its default, if that may still be needed.
    fn pending(&self, name: &'a str) -> Option<(Var, &'a Expr)> {
        let Some(Value::Var(var)) = self.binding(name) else { return None };
        self.facts.get(&var).filter(|facts| facts.pending)?;
        Some((var, self.default_of(name)?))
    }

    fn default_of(&self, name: &str) -> Option<&'a Expr> {
        self.scopes[self.frame.scope].parameters.iter().find(|parameter| parameter.name == name)?.default.as_ref()
    }

    /// The formal arguments whose defaults may still be needed.
    pub(super) fn all_pending(&self) -> Vec<&'a str> {
        let names = self.scopes[self.frame.scope].parameters.iter().map(|parameter| &*parameter.name);
        names.filter(|name| self.pending(name).is_some()).collect()
    }

    /// Evaluates the default of `name`, if it is due.
    pub(super) fn evaluate_default(&mut self, name: &'a str, place: Place) {
        self.with_default(name, place, |this, default| this.value(default));
    }

    /// As [`evaluate_default`](Self::evaluate_default) where R may not get to it: a failure waits for the first use.
    pub(super) fn prepare_default(&mut self, name: &'a str, place: Place) {
        if self.frame.evaluating.contains(&name) {
            return;
        }
        self.with_default(name, place, |this, default| {
            if !this.is_check() && this.has_effects(default) {
                return this.refuse_laziness(default);
            }
            this.deferred(default)
        });
    }

    fn with_default(&mut self, name: &'a str, place: Place, evaluate: impl Fn(&mut Self, &'a Expr) -> Var) {
        let Some((given, default)) = self.pending(name) else { return };
        self.frame.defaults += 1;
        if self.frame.defaults > MAX_DEFAULTS || self.depth > MAX_DEPTH {
            if !self.out.problems.iter().any(|problem| problem.kind == ProblemKind::Limit) {
                let message = "the defaults of this function use each other in too many ways to translate".to_owned();
                self.problem(ProblemKind::Limit, message, Some("compute them in the function's body"), place);
            }
            return;
        }
        let cyclic = self.frame.evaluating.contains(&name);
        self.frame.evaluating.push(name);
        let absent = self.infer(Language::IsMissing, &[given]);
        let paths = self.fork(absent, None);
        let value = self.choose(Test::Absent(given), paths, Want::Value, |this, is_absent| {
            Value::Var(match (is_absent, cyclic) {
                (false, _) => given,
                (true, false) => evaluate(this, default),
                (true, true) => {
                    let site = this.site(name, place, place);
                    this.fail(
                        "promise already under evaluation: recursive default argument reference or earlier problems?",
                        site,
                    )
                }
            })
        });
        self.frame.evaluating.pop();
        let var = self.materialise(value);
        let holds = self.facts(var).holds;
        self.learn(var, Facts { unforced: true, holds, ..Facts::default() });
        self.out.program[var].name.get_or_insert_with(|| name.to_owned());
        self.frame.set(Key::Name(name), Value::Var(var));
    }

    /// The formals whose defaults give the same value whenever they are evaluated, and do nothing else.
    pub(super) fn stable_defaults(&self) -> HashSet<&'a str> {
        let scope = &self.scopes[self.frame.scope];
        let assigned = scope.locals.iter().filter(|(_, local)| !local.assignments.is_empty());
        let mut changing: Vec<&str> = assigned.map(|(name, _)| *name).collect();
        let (mut stable, mut readers) = (HashSet::new(), HashMap::<&str, Vec<&str>>::new());
        for formal in scope.parameters {
            let Some(default) = &formal.default else { continue };
            stable.insert(&*formal.name);
            changing.extend(self.has_effects(default).then_some(&*formal.name));
            for name in walk::everything(default).filter_map(walk::name) {
                readers.entry(name).or_default().push(&formal.name);
            }
        }
        while let Some(name) = changing.pop() {
            stable.remove(name);
            changing.extend(readers.remove(name).into_iter().flatten());
        }
        stable
    }

    /// Evaluates an expression that R may never evaluate. If it fails, the result is the failure.
    pub(super) fn deferred(&mut self, expr: &'a Expr) -> Var {
        // A default evaluated inside would be forgotten outside.
        for name in walk::everything(expr).filter_map(walk::name) {
            self.prepare_default(name, expr.place);
        }
        let mark = self.frame.mark();
        let quiet = std::mem::replace(&mut self.frame.quiet, true);
        let (body, result) = self.block(|this| this.value(expr));
        let end = self.frame.path;
        self.frame.quiet = quiet;
        self.frame.undo(mark);
        if body.is_empty() && end == mark.path {
            return result;
        }
        let result = if end == self.fixed.never { end } else { result };
        let out = self.infer(Language::Merge, &[end, result, self.fixed.never, self.fixed.never]);
        if !self.is_dead() {
            self.out.program[out].storage = Storage::Borrowed(Vec::new());
            self.push(Statement::Defer { out, body, result: result.into() });
        }
        let holds = self.facts(result).holds;
        self.learn(out, Facts { unforced: true, holds, ..Facts::default() })
    }
}
