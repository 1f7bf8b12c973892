//! Rewrites the forms that look at their arguments' text as ordinary calls: `x$a` becomes `` `$`(x, "a") ``.
//!
//! Most call a function that only the translator can name; the end of `base/objects.txt` lists those.

mod build;
mod deparse;
mod forms;
mod mask;
mod structure;
mod vectorize;

pub use deparse::deparse;

use super::walk::{self, Assigned};
use super::{Resolved, ScopeId, Scopes, r_names};
use crate::syntax::{Argument, Expr, ExprKind, Parameter};
use crate::translation::Target;
use std::borrow::Cow;

/// The functions whose calls may be rewritten; `class` and `attr` only on the left of an assignment.
const FORMS: [&str; 17] = [
    "c",
    "$",
    "Vectorize",
    "with",
    "subset",
    "transform",
    "replicate",
    "match.arg",
    "data.frame",
    "as.data.frame",
    "class",
    "attr",
    "structure",
    "system.time",
    "suppressMessages",
    "...length",
    "...elt",
];

/// The program with those forms rewritten.
pub fn desugar(program: &[Expr], target: Target) -> Cow<'_, [Expr]> {
    let is_form = |name: &str| FORMS.contains(&name) || forms::dots_position(name).is_some();
    if !program.iter().flat_map(walk::everything).filter_map(walk::name).any(is_form) {
        return Cow::Borrowed(program);
    }
    let rewriter = Rewriter {
        target,
        scopes: Scopes::new(program),
        assignments: program.iter().flat_map(walk::assignments).collect(),
        names: mask::Names::new(program),
    };
    program.iter().map(|expr| rewriter.rewritten(expr, 0)).collect()
}

struct Rewriter<'a> {
    target: Target,
    scopes: Scopes<'a>,
    /// The assignments outside any function.
    assignments: Vec<(&'a str, Assigned<'a>)>,
    names: mask::Names<'a>,
}

impl<'a> Rewriter<'a> {
    fn rewritten(&self, expr: &'a Expr, scope: ScopeId) -> Expr {
        let each = |child: &'a Expr| Box::new(self.rewritten(child, scope));
        let kind = match &expr.kind {
            ExprKind::Name(name) => return forms::nth_argument(name, expr.place).unwrap_or_else(|| expr.clone()),
            ExprKind::Literal(_) | ExprKind::Break | ExprKind::Next => return expr.clone(),
            // What a formula or a quotation holds is not evaluated, and `missing` asks about the name itself.
            _ if matches!(
                walk::call(expr),
                Some(("~" | "quote" | "bquote" | "substitute" | "expression" | "missing", _))
            ) =>
            {
                return expr.clone();
            }
            ExprKind::Call { callee, arguments } => {
                let call = Expr {
                    kind: ExprKind::Call { callee: each(callee), arguments: self.arguments(arguments, scope) },
                    ..*expr
                };
                return self.form(expr, &call, scope).unwrap_or(call);
            }
            ExprKind::Function { parameters, body } => {
                let inner = self.scopes.of(expr);
                let parameter = |formal: &'a Parameter| Parameter {
                    name: formal.name.clone(),
                    default: formal.default.as_ref().map(|default| self.rewritten(default, inner)),
                    place: formal.place,
                };
                ExprKind::Function {
                    parameters: parameters.iter().map(parameter).collect(),
                    body: Box::new(self.rewritten(body, inner)),
                }
            }
            &ExprKind::Assign { ref target, ref value, outer, operator } => ExprKind::Assign {
                target: Box::new(self.target(target, scope, true)),
                value: each(value),
                outer,
                operator,
            },
            ExprKind::Block(statements) => {
                ExprKind::Block(statements.iter().map(|statement| *each(statement)).collect())
            }
            ExprKind::If { condition, then, otherwise } => {
                ExprKind::If { condition: each(condition), then: each(then), otherwise: otherwise.as_deref().map(each) }
            }
            ExprKind::For { variable, sequence, body } => {
                ExprKind::For { variable: variable.clone(), sequence: each(sequence), body: each(body) }
            }
            ExprKind::While { condition, body } => {
                ExprKind::While { condition: condition.as_deref().map(each), body: each(body) }
            }
        };
        Expr { kind, place: expr.place }
    }

    fn arguments(&self, arguments: &'a [Argument], scope: ScopeId) -> Vec<Argument> {
        let argument = |given: &'a Argument| Argument {
            name: given.name.clone(),
            value: given.value.as_ref().map(|value| self.rewritten(value, scope)),
            place: given.place,
        };
        arguments.iter().map(argument).collect()
    }

    /// The left side of an assignment, whose calls stand for replacement functions.
    fn target(&self, target: &'a Expr, scope: ScopeId, is_outermost: bool) -> Expr {
        let ExprKind::Call { callee, arguments } = &target.kind else { return target.clone() };
        let (mut callee, mut rewritten) =
            (callee.clone(), self.arguments(arguments.get(1..).unwrap_or_default(), scope));
        let object = arguments.first().map(|first| Argument {
            value: first.value.as_ref().map(|object| self.target(object, scope, false)),
            name: first.name.clone(),
            place: first.place,
        });
        rewritten.splice(..0, object);
        if is_outermost && self.is_check() && walk::name(&callee) == Some("class") && self.is_rs_own("class<-", scope) {
            callee.kind = ExprKind::Name("with class".to_owned());
        }
        if let ([_, which], Some("attr")) = (arguments.as_slice(), walk::name(&callee))
            && is_outermost
            && self.is_check()
            && self.is_rs_own("attr<-", scope)
            && which
                .value
                .as_ref()
                .and_then(walk::string)
                .is_some_and(|name| name != "class" && structure::is_harmless(name))
        {
            callee.kind = ExprKind::Name("with attribute".to_owned());
        }
        let call = Expr { kind: ExprKind::Call { callee, arguments: rewritten }, ..*target };
        forms::field(&call).unwrap_or(call)
    }

    /// What stands for a call. `call` is the `written` one with its parts rewritten.
    fn form(&self, written: &'a Expr, call: &Expr, scope: ScopeId) -> Option<Expr> {
        let (name, arguments) = walk::any_call(call).filter(|(name, _)| FORMS.contains(name))?;
        let ExprKind::Call { callee, .. } = &call.kind else { return None };
        if !walk::qualified(callee)
            .map_or_else(|| self.is_rs_own(name, scope), |(package, _)| r_names::is_default_package(package))
        {
            return None;
        }
        let form = forms::Form { place: call.place, callee, arguments };
        match name {
            "$" => forms::field(call),
            "c" => form.named_constants(),
            "Vectorize" => vectorize::vectorized(call, if scope == 0 { &self.assignments } else { &[] }),
            "with" | "subset" | "transform" => self.masking(name, &form, written, scope),
            "replicate" => form.replicate(),
            "match.arg" => form.match_arg(|formal| {
                let default = self.scopes[scope].parameters.iter().find(|parameter| parameter.name == formal)?;
                Some(self.rewritten(default.default.as_ref()?, scope))
            }),
            "data.frame" => form.data_frame(walk::any_call(written)?.1),
            "as.data.frame" => form.as_data_frame(walk::any_call(written)?.1),
            "structure" if self.is_check() => structure::rewritten(&form, written),
            "system.time" if self.is_check() => form.timed(),
            "suppressMessages" if self.is_check() => form.matched(["expr"])?[0].cloned(),
            "...length" => Some(form.on_dots("... length")),
            "...elt" => Some(form.on_dots("... element")),
            _ => None,
        }
    }

    /// Whether a call of this name finds R's function, not one of the program's.
    fn is_rs_own(&self, name: &str, scope: ScopeId) -> bool {
        let Resolved::Local(holder) = self.scopes.callee(Some(scope), name) else { return true };
        // As in `subset <- subset(d, x > 0)`, which makes no function.
        let is_result = |assigned: &Assigned<'_>| match assigned {
            Assigned::Value(value) => walk::any_call(value).is_some_and(|(called, _)| called == name),
            other => matches!(other, Assigned::Part),
        };
        let local = &self.scopes[holder].locals[name];
        !local.parameter && local.assignments.iter().all(is_result)
    }

    fn is_check(&self) -> bool {
        matches!(self.target, Target::Check { .. })
    }
}
