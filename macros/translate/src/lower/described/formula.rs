//! The variables of a formula, of which R makes a model frame.

use super::call::is_formula;
use crate::lower::arguments::Call;
use crate::lower::frame::Value;
use crate::lower::lowerer::Lowerer;
use crate::signature::described::{Description, Usage};
use crate::ssa::{LONGEST_TEXT, Language, Told, Var};
use crate::syntax::{Expr, ExprKind};
use crate::tree_facts::walk;

/// The most variables of one formula that are checked.
const MOST_VARIABLES: usize = 24;

impl<'a> Lowerer<'a> {
    /// Checks the call's formula, if it is written out. Gives the indices of the arguments that this has evaluated.
    pub(super) fn formula(
        &mut self,
        function: &Description,
        call: &Call<'a, '_>,
        matched: &[usize],
    ) -> Option<Vec<usize>> {
        let formal = |index: usize| &function.formals[matched[index]];
        let all = || 0..call.actuals.len();
        let at = all().find(|&index| formal(index).1 == Usage::Formula && is_formula(&call.actuals[index]))?;
        // A generic function has no `data` of its own. Its method for formulas takes that second.
        let is_generic = function.formals.iter().all(|(name, _)| name != "data");
        let named = all().find(|&index| match call.actuals[index].name {
            Some(name) if is_generic => "data".starts_with(name),
            _ => formal(index).0 == "data",
        });
        let data_at =
            named.or_else(|| all().find(|&index| is_generic && index != at && call.actuals[index].name.is_none()));

        let mut variables = Vec::new();
        terms(call.actuals[at].expr()?, &mut variables);
        variables.truncate(MOST_VARIABLES);
        let (data, found): (Var, Vec<(Told, Var)>) = match data_at.and_then(|index| call.actuals[index].expr()) {
            Some(data) => (self.plain_argument(data), variables.iter().flat_map(|term| self.columns(term)).collect()),
            None => {
                let evaluated =
                    |term: &&'a Expr| (Told::Text(shortened(self.text(term.place))), self.plain_argument(term));
                let found = variables.iter().map(evaluated).collect();
                (self.fixed.missing, found)
            }
        };
        let (titles, types): (Vec<Told>, Vec<Var>) = found.into_iter().take(MOST_VARIABLES).unzip();
        let (titles, types) = (self.told(Told::List(titles)), self.pack(&types));
        let place = call.actuals[at].place;
        let site = self.site("~", place, call.place);
        self.check(Language::ModelFrame, &[data, titles, types], site);
        Some(data_at.into_iter().chain([at]).collect())
    }

    /// The names in a term that R looks for in `data`. Each comes with what it is if it is no column: `Missing` if
    /// nothing has that name.
    fn columns(&self, term: &'a Expr) -> Vec<(Told, Var)> {
        const PLAIN: [&str; 17] = [
            "(",
            "+",
            "-",
            "*",
            "/",
            "^",
            "I",
            "log",
            "log10",
            "sqrt",
            "exp",
            "factor",
            "as.factor",
            "poly",
            "scale",
            "cbind",
            "offset",
        ];
        let (mut found, mut open) = (Vec::new(), vec![term]);
        while let Some(expr) = open.pop() {
            match (walk::name(expr), walk::call(expr)) {
                (Some(name), _) if name.len() <= LONGEST_TEXT && !name.starts_with('.') => {
                    let outside = match self.binding(name) {
                        _ if self.is_undefined(name) => self.fixed.missing,
                        Some(Value::Var(var)) if std::ptr::eq(expr, term) && self.frame.is_top() => var,
                        _ => self.fixed.unmodelled,
                    };
                    found.push((Told::Text(name.to_owned()), outside));
                }
                (_, Some((name, arguments))) if PLAIN.contains(&name) && self.scopes.spelling(name).is_none() => {
                    open.extend(walk::values(arguments));
                }
                _ => {}
            }
        }
        found
    }
}

/// Adds the expressions that stand between the operators of a formula.
fn terms<'a>(expr: &'a Expr, found: &mut Vec<&'a Expr>) {
    match (&expr.kind, walk::call(expr)) {
        (ExprKind::Literal(_), _) | (_, Some(("|" | "Error", _))) => {}
        (ExprKind::Name(name), _) if name.starts_with('.') => {}
        (_, Some(("^", parts))) => walk::values(parts).take(1).for_each(|part| terms(part, found)),
        (_, Some(("~" | "(" | "+" | "-" | "*" | "/" | ":" | "%in%", parts))) => {
            walk::values(parts).for_each(|part| terms(part, found));
        }
        _ => found.push(expr),
    }
}

/// The text of a term, as far as a type can hold it.
fn shortened(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default();
    if line == text && text.len() <= LONGEST_TEXT {
        return text.to_owned();
    }
    format!("{}...", &line[..line.floor_char_boundary(LONGEST_TEXT - 3)])
}
