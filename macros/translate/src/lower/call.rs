//! Calls in general, and the forms that evaluate their own arguments.

use super::arguments::Call;
use super::callee::Callee;
use super::expression::{Visible, Want};
use super::frame::{Key, Value};
use super::lowerer::Lowerer;
use crate::problem::Mistake;
use crate::ssa::{Constant, Var};
use crate::syntax::{Argument, Expr, ExprKind, Place};
use crate::tree_facts::{Scope, r_names, walk};

impl<'a> Lowerer<'a> {
    pub(super) fn call(&mut self, expr: &'a Expr, callee: &'a Expr, arguments: &'a [Argument], want: Want) -> Value {
        let (name, target) = match (walk::name(callee), walk::qualified(callee)) {
            (Some(name), _) => (Some(name), self.callee(name, callee.place)),
            (_, Some((package, name))) => (Some(name), Self::qualified(package, name)),
            _ => {
                let value = self.lower(callee, Want::Value);
                (None, self.callee_of(value))
            }
        };
        // quickr's declarations have been read as a signature, and do nothing when they run.
        if name == Some("declare")
            && matches!(target, Callee::Unknown)
            && !self.frame.is_top()
            && !self.signatures.is_empty()
        {
            return self.nothing(want, expr.place);
        }
        let (value, visible) = match target {
            Callee::Form(form) => return self.form(form, expr, callee, arguments, want),
            Callee::Unknown if self.is_check() => (self.unmodelled_call(expr, callee, arguments), Visible::Yes),
            _ => self.apply(target, Call::new(name, callee.place, expr.place, arguments)),
        };
        let is_hidden = self.is_identity(target) && walk::values(arguments).any(|argument| self.is_invisible(argument));
        self.deliver(Value::Var(value), if is_hidden { Visible::No } else { visible }, want, expr.place)
    }

    /// Whether a function only evaluates its one argument, which leaves an invisible value so.
    fn is_identity(&self, callee: Callee) -> bool {
        match (callee, self.scope_of(callee).map(|scope| &self.scopes[scope])) {
            (Callee::Base(function), _) => matches!(function.name, "identity" | "force"),
            (_, Some(Scope { parameters: [only], body: [result], .. })) => walk::name(result) == Some(&only.name),
            _ => false,
        }
    }

    fn is_invisible(&self, expr: &Expr) -> bool {
        matches!(expr.kind, ExprKind::Assign { .. })
            || walk::call(expr).and_then(|(name, _)| self.plain_base(name)).is_some_and(|function| function.invisible)
    }

    /// What `package::name` stands for.
    fn qualified(package: &str, name: &str) -> Callee {
        if r_names::is_default_package(package) { Self::builtin_callee(name) } else { Callee::Unknown }
    }

    /// Calls a function that evaluates its arguments in the ordinary way.
    pub(super) fn apply(&mut self, callee: Callee, call: Call<'a, '_>) -> (Var, Visible) {
        match callee {
            Callee::Base(function) => {
                (self.base_call(function, &call), if function.invisible { Visible::No } else { Visible::Yes })
            }
            Callee::Function(_) | Callee::Variable { .. } => (self.user_call(callee, &call), Visible::AsLeft),
            Callee::Form(_) | Callee::Unknown => {
                self.skip(call.expressions());
                (self.unknown_function(call.name.unwrap_or_default(), call.caret), Visible::Yes)
            }
        }
    }

    /// Reports a function that rshape does not have.
    pub(super) fn unknown_function(&mut self, name: &str, place: Place) -> Var {
        self.out.absent.push((name.to_owned(), place));
        let what = match name {
            "" if !self.is_check() => return self.fixed.unmodelled,
            "" => "call of an unknown function".to_owned(),
            "@" | "@<-" => "`@`, which needs S4 objects".to_owned(),
            "~" => "formulas".to_owned(),
            "Vectorize" | "with" | "subset" | "transform" | "replicate" | "match.arg" => {
                format!("this form of `{name}`")
            }
            _ if self.is_check() => format!("call of `{name}`"),
            _ if r_names::is_syntax(name) || name == ":=" || matches!(Self::builtin_callee(name), Callee::Form(_)) => {
                format!("`{name}` as a function")
            }
            _ if r_names::is_in_r(name) || self.text(place).contains("::") => {
                format!("could not find function \"{name}\" among those of R that rshape has")
            }
            _ => return self.fault(Mistake::UnknownName, format!("could not find function \"{name}\""), place),
        };
        self.unsupported(what, None, place)
    }

    fn form(&mut self, form: &str, expr: &'a Expr, callee: &'a Expr, arguments: &'a [Argument], want: Want) -> Value {
        let values: Vec<&'a Expr> = walk::values(arguments).collect();
        let value = match (form, &values[..]) {
            ("switch", _) => return self.switch(arguments, callee.place, expr.place, want),
            ("return", _) => return self.early_return(&values, expr),
            ("(", [inner]) => self.lower(inner, Want::Value),
            ("&&" | "||", &[left, right]) => self.short_circuit(form == "||", [left, right], callee.place, expr.place),
            ("missing", [_]) => self.missing(&arguments[0]),
            ("::" | ":::", _) if let Some((package, name)) = walk::qualified(expr) => {
                Value::Var(self.export(package, name, expr))
            }
            _ => {
                self.skip(values);
                Value::Var(self.unknown_function(form, callee.place))
            }
        };
        self.deliver(value, Visible::Yes, want, expr.place)
    }

    fn export(&mut self, package: &str, name: &str, expr: &Expr) -> Var {
        match (Self::qualified(package, name), super::literal::base_constant(name)) {
            (Callee::Base(function), _) => self.builtin(function),
            (_, Some(constant)) if package == "base" => self.constant(constant),
            _ if let Some(var) = self.described_export(package, name) => var,
            _ => self.unsupported(format!("`{package}::{name}`"), None, expr.place),
        }
    }

    fn early_return(&mut self, values: &[&'a Expr], expr: &Expr) -> Value {
        match values {
            // A sourced file may end this way.
            _ if self.frame.is_top() && self.is_check() => self.frame.path = self.fixed.never,
            _ if self.frame.is_top() => {
                _ = self.fault(Mistake::Misplaced, "no function to return from, jumping to top level", expr.place)
            }
            [value] => _ = self.statement(value, Want::Return),
            [] => {
                let null = self.constant(Constant::Null);
                self.deliver(Value::Var(null), Visible::Yes, Want::Return, expr.place);
            }
            _ => _ = self.fault(Mistake::Misplaced, "multi-argument returns are not permitted", expr.place),
        }
        Value::Var(self.fixed.never)
    }

    fn missing(&mut self, argument: &'a Argument) -> Value {
        let name = walk::word(argument).unwrap_or_default();
        self.frame.get(Key::Missing(name)).unwrap_or_else(|| {
            Value::Var(match name.starts_with("..") || self.is_check() {
                true => self.unsupported(format!("`missing({name})`"), None, argument.place),
                false => self.fault(Mistake::Arguments, "'missing' can only be used for arguments", argument.place),
            })
        })
    }
}
