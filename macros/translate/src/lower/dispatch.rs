//! Branches that a string or a class selects, as in `if (type == "matrix") x[, 1]`.
//!
//! Types do not hold strings, so every such branch seems reachable, although each is written for other arguments. A
//! fault there that depends on the arguments is left to the check at run time.

use super::Lowerer;
use super::callee::Callee;
use crate::ssa::{Type, Var};
use crate::syntax::Expr;
use crate::tree_facts::{Resolved, walk};
use std::collections::HashSet;

impl<'a> Lowerer<'a> {
    /// Whether a condition compares with a string, or asks a function that is not modelled. Outside functions there is
    /// only one set of arguments, so there it must ask for a class, a mode or a type.
    pub(super) fn dispatches(&self, condition: &'a Expr) -> bool {
        if self.frame.is_top() {
            return asks_class(condition);
        }
        let has_string = |expr: &Expr| walk::same_frame(expr).any(|expr| walk::string(expr).is_some());
        walk::same_frame(condition).filter_map(walk::any_call).any(|(name, arguments)| match name {
            "==" | "!=" | "%in%" | "identical" => walk::values(arguments).any(has_string),
            "$" | "@" => false,
            _ => matches!(
                (self.scopes.callee(Some(self.frame.scope), name), Self::builtin_callee(name)),
                (Resolved::Free, Callee::Unknown)
            ),
        })
    }

    /// Whether `switch` on this selector, with alternatives by name, is a dispatch.
    pub(super) fn dispatches_by_name(&self, selector: &'a Expr) -> bool {
        !self.frame.is_top() || asks_class(selector)
    }

    /// Lowers `arms`, which are dispatched to if `dispatched`. If one of them returns, so is the code after them.
    pub(super) fn dispatching<T>(&mut self, dispatched: bool, arms: impl FnOnce(&mut Self) -> T) -> T {
        if !dispatched || self.frame.dispatched {
            return arms(self);
        }
        let returns = self.frame.returns.len();
        self.frame.dispatched = true;
        let result = arms(self);
        self.frame.dispatched = self.frame.returns.len() > returns && !self.is_dead();
        result
    }

    /// Ignores the verdict of each dispatched step whose operands come from outside the function.
    pub(super) fn excuse_dispatched(&mut self) {
        let mut constant: HashSet<Var> = HashSet::new();
        for step in &mut self.frame.body.steps {
            let is_constant =
                |var: &Var| constant.contains(var) || !matches!(self.out.program[*var].ty, Type::Computed);
            if step.operands.iter().skip(1).all(is_constant) {
                constant.insert(step.out);
            } else if self.frame.dispatched_steps.contains(&step.out) {
                step.site = None;
            }
        }
    }
}

fn asks_class(expr: &Expr) -> bool {
    let mut calls = walk::same_frame(expr).filter_map(walk::any_call);
    calls.any(|(name, _)| matches!(name, "class" | "mode" | "typeof" | "inherits"))
}
