//! Checking around code that rshape does not model. Whatever such code could change becomes unknown.

use super::arguments::Call;
use super::expression::Want;
use super::frame::{Key, Value};
use super::lowerer::Lowerer;
use crate::ssa::{FunctionId, Language, Rule, Var};
use crate::syntax::{Argument, Expr, ExprKind, Place};
use crate::translation::Role;
use crate::tree_facts::{r_names, walk};

impl<'a> Lowerer<'a> {
    /// A call of a function that is not modelled.
    pub(super) fn unmodelled_call(&mut self, expr: &'a Expr, callee: &'a Expr, arguments: &'a [Argument]) -> Var {
        let name = walk::any_call(expr).map_or("", |(name, _)| name);
        if let Some(function) = self.description(callee) {
            return self.described_call(function, expr, &Call::new(Some(name), callee.place, expr.place, arguments));
        }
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
        let unknown = match self.effects.masking(name) {
            Some(attached) => {
                let (line, call) = (self.host.location(attached).line, self.text(attached));
                self.unsupported(format!("call of `{name}`, which `{call}` on line {line} changes"), None, callee.place)
            }
            None => self.unknown_function(name, callee.place),
        };
        match plain {
            0 => self.skip([expr]),
            _ if self.effects.runs_unseen_code(expr) => self.forget_everything(expr.place),
            _ => {}
        }
        if name == "data" && self.scopes[0].locals.get(name).is_none_or(|local| local.function.is_none()) {
            self.load_data(arguments);
        }
        if matches!(name, "quit" | "q" | "UseMethod") && !is_own {
            self.frame.path = self.fixed.never;
        }
        unknown
    }

    /// Counts the calls in code that is skipped. A formula or a quoted expression is not evaluated, and has none.
    fn count_skipped(&mut self, skipped: &'a Expr) {
        let within = walk::any_call(skipped).map(|(name, _)| format!(", inside `{name}`")).unwrap_or_default();
        let mut open = vec![skipped];
        while let Some(expr) = open.pop() {
            if let (Some((name, _)), ExprKind::Call { callee, .. }) = (walk::any_call(expr), &expr.kind) {
                if !matches!(name, "(" | "return" | "::" | ":::" | "&&" | "||" | "switch" | "missing")
                    && self.fold(expr).is_none()
                {
                    let within =
                        if std::ptr::eq(expr, skipped) { ", in an argument that is not modelled" } else { &within };
                    self.pass_over(format!("call of `{name}`{within}"), callee.place);
                }
                if matches!(name, "~" | "quote" | "bquote" | "expression" | "substitute") {
                    continue;
                }
            }
            open.extend(walk::children(expr));
        }
    }

    /// Passes over code that may be evaluated in any way, or not at all.
    pub(super) fn skip(&mut self, exprs: impl IntoIterator<Item = &'a Expr>) {
        for expr in exprs {
            for (name, _) in walk::assignments(expr) {
                let unknown =
                    self.unknown(format!("`{name}`, which is assigned in code that is not modelled"), expr.place);
                self.bind(name, Value::Var(unknown));
            }
            if !self.is_check() || self.is_dead() {
                continue;
            }
            self.count_skipped(expr);
            if self.effects.runs_unseen_code(expr) {
                self.forget_everything(expr.place);
            }
            let path = self.frame.path;
            if walk::returns(expr) {
                self.frame.returns.push((path, self.fixed.unmodelled));
                self.frame.escapes += 1;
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
    pub(super) fn forget_everything(&mut self, place: Place) {
        let unknown = self.unknown("code that may change any variable, as `source` does".to_owned(), place);
        self.frame.after_unseen_code = Some(unknown);
        for name in self.frame.names() {
            self.frame.set(Key::Name(name), Value::Var(unknown));
        }
    }

    /// Goes back to the start of the script, for functions that may be called at any time. They can rely only on the
    /// variables that never change.
    pub(super) fn at_any_time(&mut self) {
        self.frame.path = self.frame.body.entry;
        self.frame.vetted.clear();
        for name in self.frame.names() {
            if self.scopes[0].locals.get(name).is_none_or(|local| local.assignments.len() != 1) {
                self.frame.set(Key::Name(name), Value::Var(self.fixed.unmodelled));
            }
        }
    }

    /// The type of a function, with what is known of its free variables whenever it is called.
    pub(super) fn closed_blindly(&mut self, function: FunctionId) -> Var {
        let definition = &self.definitions[&function];
        if self.scopes[definition.scope].parent == Some(0) {
            return self.materialise(Value::Function(function));
        }
        let captured = self.pack(&vec![self.fixed.unmodelled; definition.free.len()]);
        self.infer_anywhere(Rule::Close(function), &[captured])
    }

    /// Calls each function that nothing else calls, with unknown arguments.
    pub(super) fn check_uncalled(&mut self, program: &'a [Expr]) {
        let redefines_control = |expr: &Expr| matches!(&expr.kind, ExprKind::Assign { target, .. } if walk::name(target).is_some_and(r_names::is_control));
        if program.iter().flat_map(walk::everything).any(redefines_control) {
            self.out.problems.clear();
            return self.frame.body.steps.iter_mut().for_each(|step| step.site = None);
        }
        self.at_any_time();
        let excused = self.effects.called_by(&self.excused);
        for function in (0..self.out.program.functions.len()).rev() {
            let is_due = |definition: &super::lowerer::Definition<'_>| {
                !definition.used
                    && !self.signatures.contains_key(&definition.place)
                    && definition.name.is_none_or(|name| !excused.contains(name))
            };
            if self.definitions.get(&function).is_some_and(is_due) {
                self.call_blindly(function);
            }
        }
    }

    fn call_blindly(&mut self, function: FunctionId) {
        let definition = &self.definitions[&function];
        let (scope, name) = (definition.scope, definition.name);
        let closed = self.closed_blindly(function);
        let arguments = self.pack(&vec![self.fixed.unmodelled; self.scopes[scope].parameters.len()]);
        let place = self.out.program.functions[function].place.unwrap_or_default();
        let site = self.site(name.unwrap_or("function"), place, place);
        self.out.program.sites[site].role = Role::Definition;
        self.check(Language::CallMatched, &[closed, arguments], site);
    }
}
