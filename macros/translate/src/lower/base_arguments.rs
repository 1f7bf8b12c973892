//! Evaluating the arguments of base functions.

use super::arguments::{Call, Evaluated, Given, items};
use super::callee::Callee;
use super::frame::Value;
use super::lowerer::Lowerer;
use crate::base::Function;
use crate::problem::Mistake;
use crate::ssa::{Guard, Language, Operation, Storage, Var};
use crate::syntax::{Expr, ExprKind};
use crate::tree_facts::{Resolved, deparse, r_names, walk};

impl<'a> Lowerer<'a> {
    /// Evaluates the arguments in R's order, and finds the function that is to be applied, if any.
    pub(super) fn base_arguments(
        &mut self,
        function: &Function,
        call: &Call<'a, '_>,
        matched: Option<&[usize]>,
    ) -> (Vec<Evaluated>, Callee) {
        let applies = function.applies();
        let (mut arguments, mut applied, mut test) = (vec![None; call.actuals.len()], Callee::Unknown, None);
        for index in self.evaluation_order(function, call, matched) {
            let actual = &call.actuals[index];
            let formal = matched.map(|matched| &function.formals[matched[index]]);
            let formal_name = formal.map_or("", |formal| formal.name);
            let value = match actual.given {
                Given::Empty => self.fixed.missing,
                Given::Var(var) => var,
                Given::Dots => self.dots(!applies, actual.place),
                // With a string, R multiplies by way of a matrix product, which gives doubles.
                Given::Expr(expr)
                    if (function.name, formal_name, walk::string(expr)) == ("outer", "FUN", Some("*")) =>
                {
                    self.fixed.missing
                }
                Given::Expr(expr) if formal.is_some_and(|formal| formal.function) => {
                    applied = self.function_argument(expr);
                    self.callee_value(applied, None, expr.place)
                }
                // R leaves these for the applied function to evaluate.
                Given::Expr(expr)
                    if function.gives.is_some() && formal_name == "..." && !self.is_check() && self.draws_now(expr) =>
                {
                    self.refuse_laziness(expr)
                }
                Given::Expr(expr) => match (test, formal_name) {
                    (_, "dimnames") => self.dimnames(expr),
                    (Some(test), "yes" | "no") if self.fold(expr).is_none() && walk::name(expr).is_none() => {
                        self.when_selected(test, formal_name == "yes", expr)
                    }
                    _ if formal.is_none_or(|formal| formal.optional) && function.absent => self.perhaps_absent(expr),
                    _ => self.value(expr),
                },
            };
            if formal_name == "test" {
                test = Some(value);
            }
            if applies || formal.is_some_and(|formal| formal.shapes_result) {
                self.demand(value);
            }
            let mut argument = actual.evaluated(value);
            match function.name {
                _ if function.labels => {}
                "stopifnot" => {
                    argument.item.label =
                        actual.expr().map(|expr| deparse(expr).unwrap_or_else(|| self.text(expr.place).to_owned()))
                }
                _ => argument.item.label = None,
            }
            arguments[index] = Some(argument);
        }
        (arguments.into_iter().flatten().collect(), applied)
    }

    /// Whether evaluating `expr` may draw, unlike a function that draws only when it is called.
    fn draws_now(&self, expr: &'a Expr) -> bool {
        self.has_effects(expr) && self.effects.draws(expr)
    }

    /// An argument that may itself be an argument that was left out, as `i` in `function(m, i) m[i, ]`.
    fn perhaps_absent(&mut self, expr: &'a Expr) -> Var {
        if let Some(name) = walk::name(expr)
            && self.scopes.variable(Some(self.frame.scope), name).is_some_and(|local| local.parameter)
        {
            // To R, an argument whose default is its own name is missing.
            let mut formals = self.scopes[self.frame.scope].parameters.iter();
            if !formals.any(|formal| formal.name == name && formal.default.as_ref().and_then(walk::name) == Some(name))
            {
                self.evaluate_default(name, expr.place);
            }
            if let Value::Var(var) = self.lookup(name, expr.place) {
                return self.vetted(var).unwrap_or_else(|| self.guard(Guard::Settle, None, var, name, expr.place));
            }
        }
        self.value(expr)
    }

    /// The function that an argument such as `FUN` gives, or names in a string.
    fn function_argument(&mut self, expr: &'a Expr) -> Callee {
        let held = walk::name(expr).and_then(|name| match self.binding(name) {
            Some(Value::Var(var)) => self.known_string(var).map(str::to_owned),
            _ => None,
        });
        let text = held.as_deref().or(walk::string(expr));
        // R looks a bare name up as a function, unless the variable may hold the name of one.
        let bare = walk::name(expr).filter(|name| match self.scopes.callee(Some(self.frame.scope), name) {
            Resolved::Local(holder) => self.scopes[holder].locals[name].function.is_some(),
            Resolved::Base(_) => true,
            Resolved::Free => self.scopes.spelling(name).is_none() && r_names::is_in_r(name),
        });
        let Some(name) = text.or(bare) else {
            let value = self.lower(expr, super::expression::Want::Value);
            return self.callee_of(value);
        };
        let callee = self.named_callee(name, expr.place);
        if matches!(callee, Callee::Unknown | Callee::Form(_)) {
            self.unknown_function(name, expr.place);
        }
        callee
    }

    /// As [`callee`](Self::callee), for a name that is not spelled out in the text.
    pub(super) fn named_callee(&mut self, name: &str, place: crate::syntax::Place) -> Callee {
        match self.scopes.spelling(name).or_else(|| Some(crate::base::find(name)?.name)) {
            Some(name) => self.callee(name, place),
            None => Callee::Unknown,
        }
    }

    /// A value for `dimnames`. The first release took `list(...)` here alone, so here it counts as no recent function.
    pub(super) fn dimnames(&mut self, expr: &'a Expr) -> Var {
        let is_list = self.plain_base("list").is_some();
        let (Some(("list", arguments)), ExprKind::Call { callee, .. }, true) = (walk::call(expr), &expr.kind, is_list)
        else {
            return self.value(expr);
        };
        let mut evaluated = Vec::new();
        for (index, actual) in Call::new(None, callee.place, expr.place, arguments).actuals.iter().enumerate() {
            let value = match actual.given {
                Given::Expr(expr) => self.value(expr),
                Given::Dots => self.dots(true, actual.place),
                _ => self.fault(Mistake::Arguments, format!("argument {} is empty", index + 1), callee.place),
            };
            evaluated.push(actual.evaluated(value));
        }
        let (list, none) = (self.dots_type(&evaluated), self.pack(&[]));
        let out = self.infer(Language::Splice, &[list, none]);
        self.define(out, Storage::Held, Operation::List(items(&evaluated)))
    }
}
