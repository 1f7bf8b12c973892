//! Calls of functions written in R. R evaluates their arguments lazily, and rshape before the call.

use super::arguments::{Actual, Call, Evaluated, Given, items, matched_to};
use super::callee::Callee;
use super::frame::{Facts, Value};
use super::lowerer::Lowerer;
use crate::ssa::{Language, Operand, Operation, Statement, Storage, Type, Var};
use crate::syntax::{Expr, ExprKind};
use crate::translation::Target;
use crate::tree_facts::{ScopeId, Summary, is_shared, walk};
use std::rc::Rc;

impl<'a> Lowerer<'a> {
    pub(super) fn formal_names(&self, scope: ScopeId) -> Vec<&'a str> {
        self.scopes[scope].parameters.iter().map(|parameter| &*parameter.name).collect()
    }

    pub(super) fn user_call(&mut self, callee: Callee, call: &Call<'a, '_>) -> Var {
        let known = self.scope_of(callee).filter(|_| !call.spreads());
        let formals = known.map(|scope| self.formal_names(scope)).unwrap_or_default();
        let (matched, summary) = match known.map(|scope| (scope, call.matched(&formals))) {
            None if call.name.is_some_and(|name| is_shared(&self.scopes, self.frame.scope, name)) => {
                let all: Vec<usize> = (0..call.actuals.len()).collect();
                let used = all.iter().copied().collect();
                (all.clone(), Rc::new(Summary { used, used_first: all, ..Summary::default() }))
            }
            None => (Vec::new(), Rc::default()),
            Some((_, Err(mismatch))) => return self.mismatch(&mismatch, &formals, call),
            Some((scope, Ok(matched))) => {
                let summary = self.strictness.of(scope, &self.scopes, &self.effects);
                let is_needed =
                    |formal: usize| formals[formal] != "..." && self.scopes[scope].parameters[formal].default.is_none();
                if let Some(&formal) =
                    summary.needed.iter().find(|&&formal| is_needed(formal) && !matched.contains(&formal))
                {
                    return self.missing_argument(formals[formal], call);
                }
                (matched, summary)
            }
        };

        let mut facts = Facts::default();
        let mut arguments = self.lazy_arguments(call, &matched, &summary, &mut facts);
        let function = self.callee_value(callee, call.name, call.caret);
        for var in arguments.iter().map(|argument| argument.ty).chain([function]) {
            self.demand(var);
            self.facts(var).holds.into_iter().for_each(|(name, time)| facts.hold(name, time));
        }
        if self.multiplying[self.frame.scope] {
            self.blur(call, &mut arguments);
        }
        let site = self.call_site(call);
        let (rule, types, operation) = if known.is_some() {
            let (types, operands) = self.by_formal(&formals, &matched, &arguments);
            (Language::CallMatched, self.pack(&types), Operation::CallMatched { callee: function, operands, site })
        } else {
            (
                Language::Call,
                self.unmatched_type(&arguments),
                Operation::Call { callee: function, arguments: items(&arguments), site },
            )
        };
        let out = match known.and_then(|scope| self.call_signed(scope, function, types, site)) {
            Some(out) => out,
            None => self.check(rule, &[function, types], site),
        };
        let out = self.define(out, Storage::Owned, operation);
        if known.is_none() && self.target == Target::Run {
            self.push(Statement::Called(function));
        }
        if self.is_check() && self.effects.call_runs_unseen_code(call.name, &call.expressions()) {
            self.forget_everything(call.place);
        }
        self.frame.path = self.infer(Language::After, &[out]);
        self.learn(out, facts)
    }

    /// Keeps the number of argument types in a tree of calls from multiplying. Computed arguments lose their contents,
    /// and only a function's first call may bring in a new shape. Literals and untouched parameters are nothing new.
    fn blur(&mut self, call: &Call<'a, '_>, arguments: &mut [Evaluated]) {
        let familiar = match std::mem::replace(&mut self.frame.has_called, true) {
            true => self.pack(&self.frame.parameters.clone()),
            false => self.fixed.missing,
        };
        for (actual, argument) in call.actuals.iter().zip(arguments) {
            let local = actual.variable().and_then(|name| self.scopes[self.frame.scope].locals.get(name));
            let is_passed_on = local.is_some_and(|local| local.parameter && local.assignments.is_empty());
            if !is_passed_on && matches!(self.out.program[argument.ty].ty, Type::Computed) {
                argument.ty = self.infer(Language::Blur, &[argument.ty, familiar]);
            }
        }
    }

    /// The type and the value that each formal receives.
    fn by_formal(&mut self, formals: &[&str], matched: &[usize], arguments: &[Evaluated]) -> (Vec<Var>, Vec<Operand>) {
        let each = |(index, &formal): (usize, &&str)| {
            let group = matched_to(index, matched, arguments);
            match group.first() {
                _ if formal == "..." => (self.unmatched_type(&group), Operand::Dots(items(&group))),
                Some(argument) => (argument.ty, Operand::One(argument.item.value)),
                None => (self.fixed.missing, Operand::One(self.fixed.missing)),
            }
        };
        formals.iter().enumerate().map(each).unzip()
    }

    /// Whether it shows when, or whether, `expr` is evaluated.
    pub(super) fn has_effects(&self, expr: &'a Expr) -> bool {
        let warns = || walk::same_frame(expr).any(|expr| matches!(walk::call(expr), Some(("warning", _))));
        let is_evaluated = !matches!(expr.kind, ExprKind::Function { .. } | ExprKind::Name(_));
        is_evaluated && (changes_frame(expr) || !self.is_check() && (self.effects.shows(expr) || warns()))
    }

    pub(super) fn refuse_laziness(&mut self, expr: &'a Expr) -> Var {
        self.skip([expr]);
        let what = "an argument that prints, draws, assigns or jumps, where R may evaluate it later or not at all";
        self.unsupported(what, Some("assign its value to a variable before the call"), expr.place)
    }

    /// Evaluates the arguments, in an order in which their effects are R's. The variables that an unevaluated argument
    /// would still read after the call go into `result`.
    fn lazy_arguments(
        &mut self,
        call: &Call<'a, '_>,
        matched: &[usize],
        summary: &Summary,
        result: &mut Facts<'a>,
    ) -> Vec<Evaluated> {
        let actuals = &call.actuals;
        let effectful: Vec<bool> =
            actuals.iter().map(|actual| actual.expr().is_some_and(|expr| self.has_effects(expr))).collect();
        let rank = |index: usize| summary.used_first.iter().position(|first| Some(first) == matched.get(index));
        let is_in = |set: &std::collections::BTreeSet<usize>, index: usize| {
            matched.get(index).is_some_and(|formal| set.contains(formal))
        };
        let alone = effectful.iter().filter(|&&effectful| effectful).count() == 1;
        // A function that never draws may use its last argument with effects at any time, if that only draws.
        let unranked = (0..actuals.len()).filter(|&index| effectful[index] && rank(index).is_none()).count();
        let last_may_draw = unranked == 1 && call.name.is_some_and(|name| !self.effects.call_draws(name));
        let mut order: Vec<usize> = (0..actuals.len()).collect();
        if effectful.contains(&true) {
            order.sort_by_key(|&index| rank(index).unwrap_or(usize::MAX));
        }
        let mut evaluated = vec![None; actuals.len()];
        for index in order {
            let (actual, used) = (&actuals[index], is_in(&summary.used, index));
            let in_time = |expr| {
                let only_draws = || self.effects.draws(expr) && !self.effects.prints(expr);
                let is_free = alone && is_in(&summary.used_quietly, index) || last_may_draw && used && only_draws();
                rank(index).is_some() || is_free && !changes_frame(expr)
            };
            evaluated[index] = Some(match actual.given {
                Given::Empty => actual.evaluated(self.fixed.missing),
                Given::Var(var) => actual.evaluated(var),
                Given::Dots => actual.evaluated(self.dots(false, actual.place)),
                Given::Expr(expr) if effectful[index] && !in_time(expr) => actual.evaluated(self.refuse_laziness(expr)),
                Given::Expr(expr) => {
                    for name in walk::everything(expr).filter_map(walk::name).filter(|_| !used) {
                        if self.scopes[self.frame.scope].locals.contains_key(name) {
                            result.hold(name, self.frame.clock);
                        }
                    }
                    self.lazy_argument(actual, expr, used || effectful[index])
                }
            });
        }
        evaluated.into_iter().flatten().collect()
    }

    fn lazy_argument(&mut self, actual: &Actual<'a>, expr: &'a Expr, used: bool) -> Evaluated {
        let Some(name) = actual.variable().filter(|name| !name.starts_with("..")) else {
            let cannot_fail = matches!(expr.kind, ExprKind::Function { .. }) || self.fold(expr).is_some();
            return actual.evaluated(if used || cannot_fail { self.value(expr) } else { self.deferred(expr) });
        };
        match used {
            true => self.evaluate_default(name, expr.place),
            false => self.prepare_default(name, expr.place),
        }
        let var = match self.lookup(name, expr.place) {
            Value::Var(var) => self.vetted(var).unwrap_or(var),
            function => self.materialise(function),
        };
        let facts = self.facts(var);
        if !facts.unforced && (used || !facts.unsure) {
            return actual.evaluated(self.vet(var, name, expr.place));
        }
        // The callee may ask whether it is missing, so only its use may fail.
        let var = self.fresh(var, name, expr.place);
        let passed = self.out.program.variable(Type::Named("Unmodelled"), Storage::Nowhere);
        self.out.program[passed].name = Some(name.to_owned());
        let passed = self.define(passed, self.view_of(&[var]), Operation::Pass { value: var, name: name.to_owned() });
        Evaluated { ty: var, ..actual.evaluated(passed) }
    }
}

/// Whether evaluating `expr` assigns a variable of its frame, or jumps out of it.
fn changes_frame(expr: &Expr) -> bool {
    !walk::assignments(expr).is_empty() || walk::returns(expr) || walk::leaves_loop(expr)
}
