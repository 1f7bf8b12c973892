//! Reading and assigning variables.

use super::frame::{Facts, Free, Key, Value};
use super::literal::base_constant;
use super::lowerer::Lowerer;
use crate::base;
use crate::problem::{Mistake, ProblemKind};
use crate::ssa::{Guard, Input, Language, Statement, Storage, Type, Var};
use crate::syntax::Place;
use crate::tree_facts::r_names;

impl<'a> Lowerer<'a> {
    /// The value of a variable of this frame, unvetted.
    pub(super) fn binding(&self, name: &'a str) -> Option<Value> {
        if self.is_check() && self.effects.is_volatile(name) {
            return Some(Value::Var(self.fixed.unmodelled));
        }
        self.frame.get(Key::Name(name))
    }

    pub(super) fn bind(&mut self, name: &'a str, value: Value) {
        if let Value::Var(var) = value {
            self.out.program[var].name.get_or_insert_with(|| name.to_owned());
        }
        self.frame.touch(name);
        self.frame.set(Key::Name(name), value);
        if self.frame.get(Key::Missing(name)).is_some() {
            let given = self.truth(Some(false));
            self.frame.set(Key::Missing(name), Value::Var(given));
        }
    }

    /// Reads a variable as R does, with its default and its guards.
    pub(super) fn read(&mut self, name: &'a str, place: Place) -> Value {
        if name.starts_with("..") && name[2..].bytes().all(|byte| byte.is_ascii_digit()) && name.len() > 2 {
            return Value::Var(self.unsupported(format!("`{name}`"), Some("name the argument"), place));
        }
        if name == "..." {
            return Value::Var(self.fault(Mistake::Misplaced, "'...' used in an incorrect context", place));
        }
        self.evaluate_default(name, place);
        match self.lookup(name, place) {
            Value::Var(var) => Value::Var(self.vet(var, name, place)),
            function => function,
        }
    }

    /// The value of a variable of this frame or any around it, unvetted.
    pub(super) fn lookup(&mut self, name: &'a str, place: Place) -> Value {
        if self.is_check() && self.effects.is_volatile(name) {
            return Value::Var(self.unknown(format!("`{name}`, which `<<-` or `assign` changes"), place));
        }
        self.binding(name).unwrap_or_else(|| Value::Var(self.outer(name, Some(place)).unwrap_or(self.fixed.unmodelled)))
    }

    /// The value of a name that this frame does not bind. Without a place it is only wanted if it surely exists.
    pub(super) fn outer(&mut self, name: &'a str, read_at: Option<Place>) -> Option<Var> {
        if self.frame.after_unseen_code.is_some() && base_constant(name).is_none() {
            // `rm(list = ls())` counts as such code, but leaves R's own variables.
            let place = read_at.filter(|_| self.scopes.spelling(name).is_none() && base::find(name).is_none());
            return place.and_then(|place| self.described_variable(name, place)).or(self.frame.after_unseen_code);
        }
        let captured = self.frame.free.iter().any(|free| free.name == name && !free.called);
        if captured || self.scopes.variable(self.scopes[self.frame.scope].parent, name).is_some() {
            return Some(self.capture(name, false, read_at));
        }
        if let Some(constant) = base_constant(name) {
            return Some(self.constant(constant));
        }
        let place = read_at?;
        let is_assigned = self.scopes.variable(Some(self.frame.scope), name).is_some();
        match base::find(name) {
            Some(_)
                if self.is_check()
                    && (is_assigned
                        || self.has_unseen_code
                        || self.host.may_define(name)
                        || self.effects.masking(name).is_some()) =>
            {
                Some(self.fixed.unmodelled)
            }
            // A Rust program may have had a variable of this name before rshape had the function.
            Some(function) if !(self.data_names.contains(name) || function.recent && self.is_macro()) => {
                Some(self.builtin(function))
            }
            _ if self.is_macro() => Some(self.capture(name, false, read_at)),
            _ if let Some(var) = self.described_variable(name, place) => Some(var),
            _ if self.is_check() => Some(self.unsupported(format!("variable `{name}`"), None, place)),
            _ if !is_assigned && r_names::is_in_r(name) => Some(self.unsupported(format!("R's `{name}`"), None, place)),
            _ => Some(self.undefined()),
        }
    }

    pub(super) fn builtin(&mut self, function: &'static base::Function) -> Var {
        self.out.program.variable(Type::Builtin(function), Storage::Static)
    }

    /// A variable whose guard fails.
    pub(super) fn undefined(&mut self) -> Var {
        let var = self.out.program.variable(Type::Named("Unmodelled"), Storage::Static);
        self.facts.insert(var, Facts { unsure: true, ..Facts::default() });
        var
    }

    /// The free variable of this name: in a function a capture, and outside any, a Rust variable.
    pub(super) fn capture(&mut self, name: &'a str, called: bool, read_at: Option<Place>) -> Var {
        if let Some(free) = self.frame.free.iter_mut().find(|free| free.name == name && free.called == called) {
            free.read_at = free.read_at.or(read_at);
            return free.var;
        }
        let var = self.out.program.variable(Type::Computed, Storage::Borrowed(Vec::new()));
        self.out.program[var].name = Some(name.to_owned());
        if self.frame.is_top() {
            let place = read_at.unwrap_or_default();
            match self.input(name, place, var) {
                Some(input) => self.out.program.inputs.push(input),
                None if r_names::is_in_r(name) => return self.unsupported(format!("R's `{name}`"), None, place),
                None => {
                    let hint = "R reads only the fields of `self`; borrow any other first, as in `let w = &model.w;`";
                    let hint = Some(hint).filter(|_| self.is_macro() && name.contains('.'));
                    let kind = ProblemKind::Fault(Mistake::UnknownName);
                    return self.problem(kind, format!("object '{name}' not found"), hint, place);
                }
            }
        } else if !called {
            let holder = self.scopes.variable(self.scopes[self.frame.scope].parent, name);
            let unforced = holder.is_some_and(|local| local.parameter);
            let unsure = !unforced && holder.is_some();
            self.learn(var, Facts { unforced, unsure, ..Facts::default() });
        }
        self.frame.free.push(Free { name, called, read_at, var });
        var
    }

    /// The Rust variable of this name, or the field if the name is like `self.weights`.
    fn input(&self, name: &str, place: Place, var: Var) -> Option<Input> {
        let Some(path) = name.strip_prefix("self.") else {
            return Some(Input { ident: self.host.variable(name, place)?, fields: Vec::new(), var });
        };
        let field = |field: &str| match field.parse() {
            Ok(index) => Some(proc_macro2::Literal::usize_unsuffixed(index).into()),
            Err(_) => self.host.variable(field, place).map(Into::into),
        };
        let fields = path.split('.').map(field).collect::<Option<_>>()?;
        Some(Input { ident: self.host.variable("self", place)?, fields, var })
    }

    /// Stops unless `var` exists, was given, and is as R would have it.
    pub(super) fn vet(&mut self, var: Var, name: &str, place: Place) -> Var {
        if let Some(vetted) = self.vetted(var) {
            return vetted;
        }
        let mut facts = self.facts(var);
        let mut vetted = var;
        if facts.unforced {
            vetted = self.guard(Guard::Force, Some(Language::Force), vetted, name, place);
        } else if facts.unsure {
            self.guard(if r_names::is_in_r(name) { Guard::Provided } else { Guard::Found }, None, vetted, name, place);
        }
        if self.is_stale(&facts) {
            vetted = self.guard(Guard::Fresh, Some(Language::Fresh), vetted, name, place);
            facts = Facts { data: true, ..Facts::default() };
        }
        if vetted != var {
            self.learn(vetted, Facts { data: facts.data, holds: facts.holds, ..Facts::default() });
        }
        if vetted != var || facts.unsure {
            self.frame.vetted.push((var, vetted));
        }
        vetted
    }

    /// What `var` became when it passed its guards, if it has and they still hold.
    pub(super) fn vetted(&self, var: Var) -> Option<Var> {
        let (_, vetted) = self.frame.vetted.iter().rfind(|(raw, _)| *raw == var)?;
        (!self.is_stale(&self.facts(*vetted))).then_some(*vetted)
    }

    /// Whether a variable that a function may have captured has been assigned since.
    pub(super) fn is_stale(&self, facts: &Facts<'a>) -> bool {
        facts.holds.iter().any(|(name, time)| self.frame.assigned_at.get(name).is_some_and(|assigned| assigned > time))
    }

    /// Adds a guard, and if it has a rule, gives the variable under its new type.
    pub(super) fn guard(&mut self, guard: Guard, rule: Option<Language>, var: Var, name: &str, place: Place) -> Var {
        let site = self.site(name, place, place);
        self.push(Statement::Guard { guard, value: var, name: name.to_owned(), site });
        let Some(rule) = rule.filter(|_| !self.is_dead()) else { return var };
        // The command passes over a stale function rather than refuse it.
        let site = Some(site).filter(|_| !(self.is_check() && matches!(guard, Guard::Fresh)));
        let out = self.step_on(self.frame.path, rule, &[var], site);
        self.out.program[out].storage = Storage::Alias(self.out.program.root(var));
        out
    }
}
