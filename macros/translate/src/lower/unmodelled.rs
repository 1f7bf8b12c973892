//! Checking around code that rshape does not model. Whatever such code could change becomes unknown.

use super::Lowerer;
use super::expression::Want;
use super::frame::{Key, Value};
use crate::ssa::{FunctionId, Rule};
use crate::syntax::{Argument, Expr, ExprKind};
use crate::tree_facts::{r_names, walk};

impl<'a> Lowerer<'a> {
    /// A call of a function that is not modelled.
    pub(super) fn unmodelled_call(
        &mut self,
        expr: &'a Expr,
        callee: &'a Expr,
        arguments: &'a [Argument],
    ) -> crate::ssa::Var {
        let name = walk::any_call(expr).map_or("", |(name, _)| name);
        let is_own = self.scopes.spelling(name).is_some();
        let plain = match name {
            "$" | "@" => 1,
            _ if r_names::evaluates_plainly(name) && !is_own => arguments.len(),
            _ => 0,
        };
        // A bare name raises nothing, since it may be an argument that the function can do without.
        for value in walk::values(&arguments[..plain.min(arguments.len())]).filter(|value| walk::name(value).is_none())
        {
            self.lower(value, Want::Value);
        }
        if r_names::excuses_failure(name) {
            self.excused.push(expr);
        }
        match plain {
            0 => self.skip([expr]),
            _ if self.effects.runs_unseen_code(expr) => self.forget_everything(),
            _ => {}
        }
        if matches!(name, "quit" | "q" | "UseMethod") && !is_own {
            self.frame.path = self.fixed.never;
        }
        self.unknown_function(name, callee.place)
    }

    /// Passes over code that may be evaluated in any way, or not at all.
    pub(super) fn skip(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) {
        for expr in exprs {
            for (name, _) in walk::assignments(expr) {
                self.bind(name, Value::Var(self.fixed.unmodelled));
            }
            if !self.is_check() || self.is_dead() {
                continue;
            }
            if self.effects.runs_unseen_code(expr) {
                self.forget_everything();
            }
            let path = self.frame.path;
            if walk::returns(expr) {
                self.frame.returns.push((path, self.fixed.unmodelled));
            }
            if let Some(&targets) = self.frame.loops.last().filter(|_| walk::leaves_loop(expr)) {
                for join in [targets.exit, targets.head] {
                    self.arrive(join, None);
                    self.frame.path = path;
                }
            }
        }
    }

    /// Makes every variable unknown, as after `source`.
    pub(super) fn forget_everything(&mut self) {
        self.frame.after_unseen_code = true;
        for name in self.frame.names() {
            self.frame.set(Key::Name(name), Value::Var(self.fixed.unmodelled));
        }
    }

    /// Calls each function that nothing else calls, with unknown arguments.
    pub(super) fn check_uncalled(&mut self, program: &'a [Expr]) {
        let redefines_control = |expr: &Expr| matches!(&expr.kind, ExprKind::Assign { target, .. } if walk::name(target).is_some_and(r_names::is_control));
        if program.iter().flat_map(walk::everything).any(redefines_control) {
            self.out.problems.clear();
            return self.frame.body.steps.iter_mut().for_each(|step| step.site = None);
        }
        self.frame.path = self.frame.body.entry;
        // Such a function may be called at any time, so it can rely only on the variables that never change.
        for name in self.frame.names() {
            if self.scopes[0].locals.get(name).is_none_or(|local| local.assignments.len() != 1) {
                self.frame.set(Key::Name(name), Value::Var(self.fixed.unmodelled));
            }
        }
        let excused = self.effects.called_by(&self.excused);
        for function in (0..self.out.program.functions.len()).rev() {
            let is_due = |definition: &super::Definition<'_>| {
                !definition.used && definition.name.is_none_or(|name| !excused.contains(name))
            };
            if self.definitions.get(&function).is_some_and(is_due) {
                self.call_blindly(function);
            }
        }
    }

    fn call_blindly(&mut self, function: FunctionId) {
        let definition = &self.definitions[&function];
        let (scope, name, captures) = (definition.scope, definition.name, definition.free.len());
        let closed = if self.scopes[scope].parent == Some(0) {
            self.materialise(Value::Function(function))
        } else {
            let captured = self.pack(&vec![self.fixed.unmodelled; captures]);
            self.infer_anywhere(Rule::Close(function), &[captured])
        };
        let arguments = self.pack(&vec![self.fixed.unmodelled; self.scopes[scope].parameters.len()]);
        let place = self.out.program.functions[function].place.unwrap_or_default();
        let site = self.site(name.unwrap_or("function"), place, place);
        self.check(Rule::Named("CallMatched"), &[closed, arguments], site);
    }
}
