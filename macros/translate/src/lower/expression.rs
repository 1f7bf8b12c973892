//! Expressions in general, and what becomes of their values.

use super::frame::Value;
use super::lowerer::Lowerer;

use crate::ssa::{Constant, Language, Statement, Told, Var};
use crate::syntax::{Expr, ExprKind, Place};
use crate::translation::{self, Target};
use crate::tree_facts::walk;

/// What becomes of an expression's value. Branches pass this on, so that they merge values only where they must.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Want {
    Nothing,
    Value,
    /// The function returns it.
    Return,
    /// The script prints it, if it is visible.
    Show,
}

/// Whether R's prompt would print a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Visible {
    Yes,
    No,
    /// As the function that was called left it.
    AsLeft,
}

impl<'a> Lowerer<'a> {
    /// Lowers an expression. The result has a meaning only for [`Want::Value`].
    pub(super) fn lower(&mut self, expr: &'a Expr, want: Want) -> Value {
        self.depth += 1;
        let value = match &expr.kind {
            ExprKind::Block(statements) => self.sequence(statements, want),
            ExprKind::If { condition, then, otherwise } => {
                self.conditional(expr, condition, then, otherwise.as_deref(), want)
            }
            _ => match self.literal(expr) {
                Some(var) => self.deliver(Value::Var(var), Visible::Yes, want, expr.place),
                None => self.compound(expr, want),
            },
        };
        self.depth -= 1;
        value
    }

    fn compound(&mut self, expr: &'a Expr, want: Want) -> Value {
        let (value, visible) = match &expr.kind {
            ExprKind::Call { callee, arguments } => return self.call(expr, callee, arguments, want),
            ExprKind::Name(name) => (self.read(name, expr.place), Visible::Yes),
            ExprKind::Function { .. } => (Value::Function(self.function(expr, None)), Visible::Yes),
            ExprKind::Assign { target, value, outer, operator } => {
                (self.assignment(target, value, *outer, *operator, expr.place), Visible::No)
            }
            ExprKind::For { variable, sequence, body } => {
                self.for_loop(expr, variable, sequence, body);
                return self.nothing(want, expr.place);
            }
            ExprKind::While { condition, body } => {
                self.while_loop(expr, condition.as_deref(), body);
                return self.nothing(want, expr.place);
            }
            ExprKind::Break | ExprKind::Next => (Value::Var(self.leave_round(expr)), Visible::No),
            _ => (
                Value::Var(self.unsupported("complex numbers, and strings that are not UTF-8", None, expr.place)),
                Visible::Yes,
            ),
        };
        self.deliver(value, visible, want, expr.place)
    }

    /// The value of an expression as a variable.
    pub(super) fn value(&mut self, expr: &'a Expr) -> Var {
        let value = self.lower(expr, Want::Value);
        self.materialise(value)
    }

    pub(super) fn sequence(&mut self, statements: &'a [Expr], want: Want) -> Value {
        let Some((last, rest)) = statements.split_last() else {
            let null = self.constant(Constant::Null);
            return self.deliver(Value::Var(null), Visible::Yes, want, Place::default());
        };
        for statement in rest {
            self.statement(statement, Want::Nothing);
        }
        self.statement(last, want)
    }

    /// Lowers an expression that stands alone, and reveals its type if that is asked for.
    pub(super) fn statement(&mut self, expr: &'a Expr, want: Want) -> Value {
        let is_revealed = match &expr.kind {
            _ if self.target != (Target::Check { reveal: true }) || !matches!(want, Want::Nothing | Want::Return) => {
                false
            }
            ExprKind::Call { .. } => !matches!(walk::call(expr), Some(("return", _))),
            kind => matches!(kind, ExprKind::Assign { .. } | ExprKind::Name(_) | ExprKind::Literal(_)),
        };
        if !is_revealed {
            return self.lower(expr, want);
        }
        let whole = self.lower(expr, Want::Value);
        let mut value = whole;
        let mut variable = None;
        if let ExprKind::Assign { target, outer: false, .. } = &expr.kind {
            variable = walk::assigned_variable(target);
            value = variable.and_then(|name| self.binding(name)).unwrap_or(value);
        }
        let var = self.materialise_unused(value);
        let number = self.out.statements.len();
        self.out.statements.push(translation::Statement { place: expr.place, variable: variable.map(str::to_owned) });
        if self.frame.is_top() {
            self.out.program.revealed.push((number, var));
        } else {
            let (site, number) = (self.site("statement", expr.place, expr.place), self.told(Told::Number(number)));
            self.check(Language::Reveal, &[number, var], site);
        }
        self.deliver(whole, Visible::AsLeft, want, expr.place)
    }

    /// Delivers the invisible `NULL` of a loop, or of an `if` without `else`.
    pub(super) fn nothing(&mut self, want: Want, place: Place) -> Value {
        let null = self.constant(Constant::Null);
        self.deliver(Value::Var(null), Visible::No, want, place)
    }

    /// Does with a value what is wanted of it.
    pub(super) fn deliver(&mut self, value: Value, visible: Visible, want: Want, place: Place) -> Value {
        let shown = want == Want::Show && visible != Visible::No;
        if self.is_dead() || !shown && want != Want::Return {
            return value;
        }
        let var = self.materialise(value);
        if self.target == Target::Run && visible != Visible::AsLeft {
            self.push(Statement::Visible(visible == Visible::Yes));
        }
        if shown {
            let site = self.site("print", place, place);
            self.push(Statement::Show { value: var, site });
        } else {
            self.demand(var);
            self.push(Statement::Return(var.into()));
            self.frame.returns.push((self.frame.path, var));
            self.frame.escapes += 1;
            self.frame.path = self.fixed.never;
        }
        Value::Var(var)
    }
}
