//! A call of a described function. This matches and evaluates its arguments; which line fits them is for rustc to say.

use super::spell;
use crate::lower::arguments::{Actual, Call, Given};
use crate::lower::expression::Want;
use crate::lower::frame::Value;
use crate::lower::lowerer::Lowerer;
use crate::signature::described::{Description, Form, Line, Outcome, Usage};
use crate::ssa::{Language, MAX_OPERANDS, Told, Var};
use crate::syntax::Expr;
use crate::tree_facts::matching::Mismatch;
use crate::tree_facts::walk;

impl<'a> Lowerer<'a> {
    /// The result of the call `expr`.
    pub(in crate::lower) fn described_call(
        &mut self,
        function: &Description,
        expr: &'a Expr,
        call: &Call<'a, '_>,
    ) -> Var {
        let formals: Vec<&str> = function.formals.iter().map(|(name, _)| &**name).collect();
        // The lines speak of the call without a `...` that it passes on. rustc knows whether that is empty.
        let passed = call.spreads().then(|| self.dots(false, call.caret));
        let actuals = call.actuals.iter().copied().filter(|actual| !matches!(actual.given, Given::Dots)).collect();
        let call = &Call { actuals, ..*call };
        let matched = match call.matched(&formals) {
            Err(unused @ Mismatch::Unused(_)) if passed.is_none() && self.sight.is_familiar => {
                return self.mismatch(&unused, &formals, call);
            }
            matched => matched.ok(),
        };
        // With a formula or `data`, a method may look any other argument up among the columns.
        let has_model = call.actuals.iter().any(|actual| is_formula(actual) || actual.name == Some("data"))
            && formals.contains(&"...");
        let is_plain = |index: usize| match &matched {
            _ if has_model => false,
            Some(matched) => function.formals[matched[index]].1 != Usage::Quoted,
            None => function.formals.iter().all(|(_, usage)| *usage != Usage::Quoted),
        };
        let modelled =
            matched.as_deref().filter(|_| passed.is_none()).and_then(|matched| self.formula(function, call, matched));
        let mut values = Vec::new();
        for (index, actual) in call.actuals.iter().enumerate() {
            values.push(match actual.expr() {
                Some(_) if modelled.as_ref().is_some_and(|done| done.contains(&index)) => self.fixed.unmodelled,
                Some(argument) if is_plain(index) && !is_formula(actual) => self.plain_argument(argument),
                None if let Given::Var(value) = actual.given => value,
                argument => {
                    self.skip(argument);
                    self.fixed.unmodelled
                }
            });
        }
        // The name of the formal, and the value, of each argument that is not empty.
        let is_given = |&index: &usize| !matches!(call.actuals[index].given, Given::Empty);
        let given = |matched: Vec<usize>| -> Vec<(&str, Var)> {
            (0..values.len()).filter(is_given).map(|index| (formals[matched[index]], values[index])).collect()
        };
        let result = matched.map(given).and_then(|given| self.by_lines(&function.lines, &given, passed, call));
        let result = result.unwrap_or_else(|| self.unknown_function(&function.name, call.caret));
        if self.effects.runs_unseen_code(expr) {
            self.forget_everything(expr.place);
        }
        result
    }

    /// Evaluates an argument. A bare name raises nothing, since it may be an argument that the function can do without.
    pub(super) fn plain_argument(&mut self, argument: &'a Expr) -> Var {
        let is_formal = |name: &&str| self.scopes.variable(Some(self.frame.scope), name).is_some_and(|it| it.parameter);
        let value = match walk::name(argument).filter(is_formal) {
            Some(name) => {
                self.evaluate_default(name, argument.place);
                self.lookup(name, argument.place)
            }
            None => self.lower(argument, Want::Value),
        };
        // A function stays unused, so that it is checked by itself.
        if let Value::Var(var) = value { self.vetted(var).unwrap_or(var) } else { self.fixed.unmodelled }
    }

    /// Adds the step that tries the lines which admit these arguments, if there are any.
    fn by_lines(
        &mut self,
        lines: &[Line],
        given: &[(&str, Var)],
        passed: Option<Var>,
        call: &Call<'a, '_>,
    ) -> Option<Var> {
        let lines: Vec<&Line> = lines.iter().filter(|line| admits(line, given)).collect();
        let forms = |formal| lines.iter().filter_map(move |line| line.argument(formal).flatten());
        let asked: Vec<(&str, Var)> = given.iter().copied().filter(|(formal, _)| forms(formal).count() > 0).collect();
        if lines.is_empty() || asked.len() > MAX_OPERANDS {
            return None;
        }
        let reads_contents = |form: &Form| matches!(form, Form::Count(_) | Form::Truth(_) | Form::Text(_));
        for &(formal, var) in &asked {
            if forms(formal).flat_map(Form::choices).any(reads_contents) {
                self.demand(var);
            }
        }
        let spelled = lines.iter().enumerate().map(|(number, line)| {
            let forms =
                asked.iter().enumerate().filter_map(|(index, (formal, _))| Some((index, line.argument(formal)??)));
            spell::line(line, number, &forms.collect::<Vec<_>>(), &|name| {
                asked.iter().position(|(formal, _)| *formal == name)
            })
        });
        let claims = self.told(Told::List(spelled.collect()));
        let arguments = self.pack(&asked.iter().map(|&(_, var)| var).collect::<Vec<_>>());
        let site = self.call_site(call);
        let words =
            |line: &&Line| if let Outcome::Fails(words, _) = &line.outcome { Some(words.clone()) } else { None };
        self.out.program.sites[site].complaints = lines.iter().map(words).collect();
        let operands: Vec<Var> = [claims, arguments].into_iter().chain(passed).collect();
        Some(self.check(Language::CallDescribed, &operands, site))
    }
}

/// Whether a line speaks of calls with just these arguments.
fn admits(line: &Line, given: &[(&str, Var)]) -> bool {
    let is_listed = |formal: &str| match line.argument(formal) {
        Some(form) => form != Some(&Form::Absent),
        None => line.argument("...") == Some(None),
    };
    let is_needed = |form: &Form| !form.choices().contains(&Form::Absent);
    let mut needed = line.arguments.iter().filter(|(_, form)| form.as_ref().is_some_and(is_needed));
    given.iter().all(|(formal, _)| is_listed(formal))
        && needed.all(|(name, _)| given.iter().any(|(formal, _)| formal == name))
}

pub(super) fn is_formula(actual: &Actual<'_>) -> bool {
    matches!(actual.expr().and_then(walk::call), Some(("~", _)))
}
