//! Making the expressions that a form is rewritten to.

use crate::syntax::{Argument, Expr, ExprKind, Literal, Parameter, Place};

/// Makes expressions that all stand at one place.
pub(super) struct Builder(pub(super) Place);

impl Builder {
    pub(super) fn expr(&self, kind: ExprKind) -> Expr {
        Expr { kind, place: self.0 }
    }

    pub(super) fn name(&self, name: &str) -> Expr {
        self.expr(ExprKind::Name(name.to_owned()))
    }

    pub(super) fn string(&self, text: &str) -> Expr {
        self.expr(ExprKind::Literal(Literal::Character(Some(text.to_owned()))))
    }

    pub(super) fn argument(&self, name: Option<&str>, value: Expr) -> Argument {
        Argument { name: name.map(str::to_owned), value: Some(value), place: self.0 }
    }

    pub(super) fn call_with(&self, callee: Expr, arguments: Vec<Argument>) -> Expr {
        self.expr(ExprKind::Call { callee: Box::new(callee), arguments })
    }

    pub(super) fn call(&self, callee: Expr, values: Vec<Expr>) -> Expr {
        self.call_with(callee, values.into_iter().map(|value| self.argument(None, value)).collect())
    }

    /// `base::name`, which no variable of the program can hide.
    pub(super) fn base(&self, name: &str) -> Expr {
        self.call(self.name("::"), vec![self.name("base"), self.name(name)])
    }

    pub(super) fn function(&self, formals: &[&str], body: Expr) -> Expr {
        let parameters = formals.iter().map(|&name| Parameter { name: name.to_owned(), default: None, place: self.0 });
        self.expr(ExprKind::Function { parameters: parameters.collect(), body: Box::new(body) })
    }
}
