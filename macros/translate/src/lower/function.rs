//! Function literals. Each is lowered once, whatever it is called with.

use super::expression::Want;
use super::frame::{Facts, Frame, Key, Value};
use super::lowerer::{Definition, Lowerer};
use crate::ssa::{Function, FunctionId, Language, Operation, Storage, Type};
use crate::syntax::{Expr, Parameter};
use crate::translation::Role;
use crate::tree_facts::walk;

impl<'a> Lowerer<'a> {
    pub(super) fn function(&mut self, literal: &'a Expr, name: Option<&'a str>) -> FunctionId {
        let scope = self.scopes.of(literal);
        let (formals, statements) = (self.scopes[scope].parameters, self.scopes[scope].body);
        let entry = self.out.program.variable(Type::Computed, Storage::Nowhere);
        let unreported = self.frame.quiet || self.is_dead();
        let outer = std::mem::replace(&mut self.frame, Frame::new(scope, entry));
        self.frame.name = name.or(outer.name);
        self.frame.stable = self.stable_defaults();
        self.frame.quiet = unreported && self.is_check();

        let asks_missing = statements.iter().chain(formals.iter().filter_map(|formal| formal.default.as_ref()));
        let asks_missing = asks_missing.flat_map(walk::same_frame).any(|expr| walk::name(expr) == Some("missing"));
        let parameters =
            formals.iter().map(|formal| (formal.name.clone(), self.parameter(formal, asks_missing))).collect();
        // A constant cannot tell when it is evaluated, and this way its type survives loops.
        for formal in formals {
            if formal.default.as_ref().is_some_and(|default| self.fold(default).is_some()) {
                self.evaluate_default(&formal.name, formal.place);
            }
        }
        self.sequence(statements, Want::Return);
        self.frame.body.result = match self.frame.returns[..] {
            [(path, value)] if path == entry => value,
            _ => self.merge(self.frame.returns.iter().map(|&(path, value)| (path, vec![value])).collect(), 1).1[0],
        };

        if let Some(place) = self.frame.passed_over.filter(|_| !self.signatures.is_empty()) {
            let site = self.site("unmodelled", place, place);
            (self.out.program.sites[site].role, self.frame.quiet) = (Role::PassedOver, false);
            self.step_on(entry, Language::PassedOver, &[], Some(site));
        }
        let (body, needed) = self.finish_body(Vec::new());
        let mut free = std::mem::replace(&mut self.frame, outer).free;
        free.retain(|free| needed.contains(&free.var));
        let functions = &mut self.out.program.functions;
        functions.push(Function {
            name: name.unwrap_or("function").to_owned(),
            place: Some(literal.place),
            parameters,
            captures: free.iter().map(|free| free.var).collect(),
            body,
            ..Function::default()
        });
        self.definitions
            .insert(functions.len() - 1, Definition { scope, name, free, place: literal.place, used: unreported });
        functions.len() - 1
    }

    fn parameter(&mut self, formal: &'a Parameter, asks_missing: bool) -> crate::ssa::Var {
        let var = self.out.program.variable(Type::Computed, Storage::Borrowed(Vec::new()));
        self.learn(var, Facts { unforced: true, pending: formal.default.is_some(), ..Facts::default() });
        self.frame.parameters.push(var);
        self.bind(&formal.name, Value::Var(var));
        if asks_missing && formal.name != "..." {
            let absent = self.infer(Language::IsMissing, &[var]);
            let absent = self.define(absent, Storage::Owned, Operation::IsMissing(var));
            self.frame.set(Key::Missing(&formal.name), Value::Var(absent));
        }
        var
    }
}
