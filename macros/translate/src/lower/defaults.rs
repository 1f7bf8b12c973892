//! Defaults, which R evaluates at an argument's first use, and code whose failure is put off.

use super::Lowerer;
use super::expression::Want;
use super::frame::{Facts, Key, Value};
use crate::ssa::{Statement, Storage, Test, Var};
use crate::survey::walk;
use crate::syntax::{Expr, Place};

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
        let cyclic = self.frame.evaluating.contains(&name);
        self.frame.evaluating.push(name);
        let absent = self.infer("IsMissing", &[given]);
        let value = self.choose(Test::Absent(given), absent, Want::Value, |this, is_absent| {
            Value::Var(match (is_absent, cyclic) {
                (false, _) => given,
                (true, false) => evaluate(this, default),
                (true, true) => {
                    let site = this.site(name, place, place);
                    this.fail("promise already under evaluation: recursive default argument reference", site)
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

    /// Whether the default of `name` gives the same value whenever it is evaluated, and does nothing else.
    pub(super) fn has_stable_default(&self, name: &str) -> bool {
        let locals = &self.scopes[self.frame.scope].locals;
        let (mut open, mut seen) = (vec![name], vec![name]);
        while let Some(name) = open.pop() {
            if locals.get(name).is_some_and(|local| !local.assignments.is_empty()) {
                return false;
            }
            let Some(default) = self.default_of(name) else { continue };
            if self.has_effects(default) {
                return false;
            }
            for mentioned in walk::everything(default).filter_map(walk::name) {
                if !seen.contains(&mentioned) {
                    seen.push(mentioned);
                    open.push(mentioned);
                }
            }
        }
        self.default_of(name).is_some()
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
        let out = self.infer("Merge", &[end, result, self.fixed.never, self.fixed.never]);
        if !self.is_dead() {
            self.out.program[out].storage = Storage::Borrowed(Vec::new());
            self.push(Statement::Defer { out, body, result: result.into() });
        }
        let holds = self.facts(result).holds;
        self.learn(out, Facts { unforced: true, holds, ..Facts::default() })
    }
}
