//! Assignment, and replacement forms such as `names(x)[2] <- value`.

use super::arguments::{Actual, Call, Given};
use super::expression::Want;
use super::frame::Value;
use super::lowerer::Lowerer;
use crate::problem::Mistake;
use crate::ssa::Var;
use crate::syntax::{Argument, Expr, ExprKind, Place};
use crate::tree_facts::{r_names, walk};

/// One call in a replacement's target.
struct Level<'a> {
    name: &'a str,
    caret: Place,
    whole: &'a Expr,
    /// The arguments after the object.
    rest: &'a [Argument],
}

impl<'a> Lowerer<'a> {
    pub(super) fn assignment(
        &mut self,
        target: &'a Expr,
        value: &'a Expr,
        outer: bool,
        arrow: Place,
        place: Place,
    ) -> Value {
        let name = walk::name(target);
        // In `d$z <- diff(d$x)`, the new column is measured against the rows of `d`.
        if let Some(("$", [Argument { value: Some(holder), .. }, _])) = walk::call(target)
            && let Some(variable) = walk::name(holder).filter(|variable| !outer && walk::mentions(value, variable))
        {
            self.name_variable(variable, "AsOperand", holder.place);
        }
        let value = match (&value.kind, walk::call(target)) {
            (ExprKind::Function { .. }, _) => Value::Function(self.function(value, name)),
            (_, Some(("dimnames", _))) => Value::Var(self.dimnames(value)),
            _ => self.lower(value, Want::Value),
        };
        match name {
            _ if outer => {
                self.skip([target]);
                self.unsupported("`<<-`", Some("return the value, and assign it where the function is called"), arrow);
            }
            Some(name) if r_names::is_syntax(name) => {
                _ = self.unsupported(format!("redefining `{name}`"), None, target.place)
            }
            Some(name) => self.bind(name, value),
            None => {
                let value = self.materialise(value);
                self.replace(target, value, arrow, place);
            }
        }
        value
    }

    /// R reads the parts from the variable inwards, then replaces them from the innermost out.
    fn replace(&mut self, target: &'a Expr, mut value: Var, arrow: Place, place: Place) {
        let (mut levels, mut object) = (Vec::new(), target);
        while let ExprKind::Call { callee, arguments } = &object.kind
            && let Some((name, _)) = walk::any_call(object)
            && let [Argument { value: Some(inner), .. }, rest @ ..] = &arguments[..]
        {
            levels.push(Level { name, caret: callee.place, whole: object, rest });
            object = inner;
        }
        let Some(variable) = walk::name(object).or(walk::string(object)) else {
            let message = match levels.is_empty() {
                true => "invalid (do_set) left-hand side to assignment",
                false => "target of assignment expands to non-language object",
            };
            self.fault(Mistake::Misplaced, message, object.place);
            return;
        };
        let whole = self.read(variable, object.place);
        let mut parts = vec![self.materialise(whole)];
        for level in levels.iter().skip(1).rev() {
            let part = self.access(level, level.name, parts[parts.len() - 1], None, level.caret, level.whole.place);
            parts.push(part);
        }
        for (depth, (level, object)) in levels.iter().zip(parts.into_iter().rev()).enumerate() {
            let caret = if depth == 0 { arrow } else { level.caret };
            value = self.access(level, &format!("{}<-", level.name), object, Some(value), caret, place);
        }
        self.bind(variable, Value::Var(value));
    }

    /// Calls the function that reads a part of `object`, or with a value, the one that replaces it.
    fn access(
        &mut self,
        level: &Level<'a>,
        name: &str,
        object: Var,
        value: Option<Var>,
        caret: Place,
        place: Place,
    ) -> Var {
        // The rule compares a string with a factor's levels. It needs the contents of no other value.
        if let Some(text) = value.filter(|&value| name == "[<-" && self.known_string(value).is_some()) {
            self.demand(text);
        }
        let callee = self.named_callee(name, level.caret);
        let is_unknown = matches!(callee, super::callee::Callee::Unknown);
        let mut call = Call::new(Some(name), if is_unknown { level.caret } else { caret }, place, level.rest);
        call.actuals.insert(0, Actual { name: None, given: Given::Var(object), place: level.whole.place });
        call.actuals.extend(value.map(|value| Actual { name: Some("value"), given: Given::Var(value), place }));
        let is_unqualified = walk::call(level.whole).is_some();
        match (is_unknown && is_unqualified).then(|| self.description_of(name)).flatten() {
            Some(function) => self.described_call(function, level.whole, &call),
            None => self.apply(callee, call).0,
        }
    }
}
