//! What a name in call position stands for. As in R, the search passes over variables that hold no function.

use super::frame::{Facts, Value};
use super::lowerer::Lowerer;
use crate::base;
use crate::ssa::{FunctionId, Guard, Language, Operation, Type, Var};
use crate::syntax::Place;
use crate::tree_facts::{Resolved, ScopeId, r_names};

/// The functions that decide for themselves how to evaluate their arguments.
const FORMS: [&str; 8] = ["(", "&&", "||", "return", "switch", "missing", "::", ":::"];

#[derive(Clone, Copy)]
pub(super) enum Callee {
    Base(&'static base::Function),
    /// A function literal of this frame.
    Function(FunctionId),
    /// A value, with the scope of the literal that it comes from, if that is known.
    Variable {
        var: Var,
        known: Option<ScopeId>,
    },
    /// One of [`FORMS`].
    Form(&'static str),
    Unknown,
}

impl<'a> Lowerer<'a> {
    /// The base function of this name, unless the program may hide it.
    pub(super) fn plain_base(&self, name: &str) -> Option<&'static base::Function> {
        match self.scopes.callee(Some(self.frame.scope), name) {
            Resolved::Base(function) if !self.is_hidden(name) => Some(function),
            _ => None,
        }
    }

    fn is_hidden(&self, name: &str) -> bool {
        self.is_check() && (self.effects.is_volatile(name) || self.effects.masking(name).is_some())
    }

    /// What a name that the program does not define stands for.
    pub(super) fn builtin_callee(name: &str) -> Callee {
        let form = FORMS.into_iter().find(|&form| form == name).map(Callee::Form);
        form.or_else(|| base::find(name).map(Callee::Base)).unwrap_or(Callee::Unknown)
    }

    pub(super) fn callee_of(&self, value: Value) -> Callee {
        match value {
            Value::Function(function) => Callee::Function(function),
            Value::Var(var) => match self.out.program[var].ty {
                Type::Builtin(function) => Callee::Base(function),
                Type::Unknown(_) => Callee::Unknown,
                _ if var == self.fixed.unmodelled => Callee::Unknown,
                _ => Callee::Variable { var, known: None },
            },
        }
    }

    /// Finds a function without stopping if there is none: the call does that.
    pub(super) fn callee(&mut self, name: &'a str, place: Place) -> Callee {
        if self.is_check() && self.effects.is_volatile(name) {
            return Callee::Unknown;
        }
        let local = self.scopes[self.frame.scope].locals.get(name).filter(|local| !local.data && !self.is_flag(name));
        let Some(known) = local.map(|local| local.function) else { return self.outer_callee(name, place) };
        if matches!(Self::builtin_callee(name), Callee::Form(_)) && known.is_none() {
            return self.outer_callee(name, place);
        }
        self.prepare_default(name, place);
        let var = match self.binding(name).map(|value| self.callee_of(value)) {
            Some(Callee::Variable { var, .. }) if !self.facts(var).data => self.fresh(var, name, place),
            Some(Callee::Variable { .. }) | None => return self.outer_callee(name, place),
            Some(callee) => return callee,
        };
        let fallback = match self.outer_callee(name, place) {
            Callee::Base(function) => self.builtin(function),
            Callee::Variable { var, .. } => var,
            // Any package may have a function of this name.
            _ if self.is_check() && known.is_none() => self.fixed.unmodelled,
            _ => return Callee::Variable { var, known },
        };
        let picked = self.infer(Language::Pick, &[var, fallback]);
        let picked = self.define(picked, self.view_of(&[var, fallback]), Operation::Pick(var, fallback));
        self.learn(picked, Facts { holds: self.facts(var).holds, ..Facts::default() });
        Callee::Variable { var: picked, known: None }
    }

    fn outer_callee(&mut self, name: &'a str, place: Place) -> Callee {
        let scope = &self.scopes[self.frame.scope];
        match self.scopes.callee(scope.parent, name) {
            Resolved::Local(holder) => {
                let local = &self.scopes[holder].locals[name];
                let is_alone = matches!(self.scopes.callee(self.scopes[holder].parent, name), Resolved::Free);
                let is_defined = local.defined_at.is_some_and(|at| at <= place.start);
                let known = local.function.filter(|_| is_alone || is_defined);
                if let (form @ Callee::Form(_), None) = (Self::builtin_callee(name), local.function) {
                    return form;
                }
                match self.frame.after_unseen_code.is_some() {
                    true => Callee::Unknown,
                    false => Callee::Variable { var: self.capture(name, true, Some(place)), known },
                }
            }
            _ if name == "Recall" && !self.frame.is_top() => {
                Callee::Variable { var: self.capture(name, true, Some(place)), known: Some(self.frame.scope) }
            }
            _ if self.is_hidden(name) => Callee::Unknown,
            _ => Self::builtin_callee(name),
        }
    }

    /// Stops if `var` is a function that holds an old value of some variable.
    pub(super) fn fresh(&mut self, var: Var, name: &str, place: Place) -> Var {
        let facts = self.facts(var);
        if !self.is_stale(&facts) {
            return var;
        }
        let fresh = self.guard(Guard::Fresh, Some(Language::Fresh), var, name, place);
        self.learn(fresh, Facts { holds: Default::default(), ..facts })
    }

    /// The scope of the literal that a function comes from, if that is known.
    pub(super) fn scope_of(&self, callee: Callee) -> Option<ScopeId> {
        match callee {
            Callee::Function(function) => Some(self.definitions[&function].scope),
            Callee::Variable { known, .. } => known,
            _ => None,
        }
    }

    /// The function as a variable. If it is called by name, the variable must hold a function.
    pub(super) fn callee_value(&mut self, callee: Callee, name: Option<&str>, place: Place) -> Var {
        match (callee, name) {
            (Callee::Base(function), _) => self.builtin(function),
            (Callee::Function(function), _) => self.materialise(Value::Function(function)),
            (Callee::Variable { var, .. }, None) => var,
            (Callee::Variable { var, .. }, Some(name)) => {
                let var = if self.facts(var).unforced { self.vet(var, name, place) } else { var };
                if !self.is_check() && r_names::is_in_r(name) {
                    self.guard(Guard::Provided, None, var, name, place);
                }
                self.guard(Guard::Callable, None, var, name, place)
            }
            (Callee::Form(_) | Callee::Unknown, _) => self.fixed.unmodelled,
        }
    }
}
