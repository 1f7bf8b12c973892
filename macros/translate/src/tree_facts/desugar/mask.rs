//! `with`, `subset` and `transform`, in whose arguments a column hides the variable of its name.
//!
//! `with(d, x + k)` becomes `(function(x, k) x + k)(d[["x"]], if (d has "k") d[["k"]] else k)`, where `k` is a variable
//! of the program and `x` is not. Whether the column exists is for the types to say.

use super::Rewriter;
use super::build::Builder;
use super::forms::{Form, is_dots};
use crate::base;
use crate::syntax::{Argument, Expr, ExprKind, Place};
use crate::translation::{Gives, Target};
use crate::tree_facts::matching::match_arguments;
use crate::tree_facts::walk::{self, Assigned};
use crate::tree_facts::{ScopeId, r_names};
use std::collections::HashSet;

/// The variable that holds the data. The space keeps it apart from the columns.
const DATA: &str = "data ";

/// What the whole program shows of the names in it.
#[derive(Default)]
pub(super) struct Names<'a> {
    /// Those that are read where no column can hide them.
    variables: HashSet<&'a str>,
    /// The strings, and the names of arguments and fields: all that a column made in the program can be called.
    spelled: HashSet<&'a str>,
    /// Whether columns may come from a file.
    reads_files: bool,
    /// Whether variables may come from a package or another script.
    borrows_variables: bool,
}

impl<'a> Names<'a> {
    pub(super) fn new(program: &'a [Expr]) -> Self {
        let mut names = Self::default();
        let mut open: Vec<(&Expr, bool)> = program.iter().map(|expr| (expr, false)).collect();
        while let Some((expr, is_masked)) = open.pop() {
            names.variables.extend(walk::name(expr).filter(|_| !is_masked));
            names.spelled.extend(walk::string(expr));
            let Some((name, arguments)) = walk::any_call(expr) else {
                open.extend(walk::children(expr).into_iter().map(|child| (child, is_masked)));
                continue;
            };
            names.reads_files |= name.starts_with("read.");
            names.borrows_variables |=
                r_names::runs_code(name) || r_names::assigns_by_name(name) || matches!(name, "library" | "require");
            names.spelled.extend(arguments.iter().filter_map(|argument| argument.name.as_deref()));
            if matches!(name, "$" | "data.frame" | "cbind") {
                names.spelled.extend(arguments.iter().filter_map(walk::word));
            }
            let masks = matches!(name, "with" | "subset" | "transform" | "$");
            open.extend(walk::values(arguments).enumerate().map(|(at, value)| (value, is_masked || masks && at > 0)));
        }
        names
    }
}

impl<'a> Rewriter<'a> {
    /// What stands for a call of one of the three.
    pub(super) fn masking(&self, name: &str, form: &Form<'_>, written: &'a Expr, scope: ScopeId) -> Option<Expr> {
        let leaves = |expr: &Expr| is_dots(expr) || matches!(expr.kind, ExprKind::Assign { outer: true, .. });
        if walk::values(form.arguments)
            .any(|value| walk::returns(value) || walk::leaves_loop(value) || walk::same_frame(value).any(leaves))
        {
            return None;
        }
        let [given @ Argument { value: Some(data), .. }, rest @ ..] = form.arguments else { return None };
        let build = Builder(form.callee.place);
        let site = Site { scope, place: written.place, data: walk::assigned_variable(data) };
        let whole = bound(form.place, data, |data| match name {
            "with" => {
                let expr = form
                    .matched(["data", "expr"])
                    .filter(|_| given.name.as_deref().is_none_or(|name| name == "data"))?[1]?;
                let checked = build.call(build.name("with data"), vec![data.clone()]);
                Some(build.expr(ExprKind::Block(vec![checked, self.masked(expr, data, site)])))
            }
            "subset" => {
                let [_, rows, columns, drop] = form
                    .matched(["x", "subset", "select", "drop"])
                    .filter(|_| given.name.as_deref().is_none_or(|name| name == "x"))?;
                let positions = build.call(build.name("subset positions"), vec![data.clone()]);
                let columns = columns.and_then(|columns| {
                    bound(columns.place, &positions, |positions| Some(self.masked(columns, positions, site)))
                });
                let rows = rows.map(|rows| self.masked(rows, data, site));
                Some(form.renamed(
                    "subset rows",
                    Form::named([
                        ("x", Some(data.clone())),
                        ("subset", rows),
                        ("select", columns),
                        ("drop", drop.cloned()),
                    ]),
                ))
            }
            _ if given.name.is_some()
                || rest.iter().any(|column| column.name.as_deref().is_none_or(|name| name == "_data")) =>
            {
                None
            }
            _ => {
                let columns = rest.iter().map(|column| Argument {
                    value: column.value.as_ref().map(|value| self.masked(value, data, site)),
                    ..column.clone()
                });
                Some(form.renamed(
                    "transform columns",
                    [build.argument(None, data.clone())].into_iter().chain(columns).collect(),
                ))
            }
        })?;
        Some(Expr { place: form.place, ..whole })
    }

    /// `expr` with its free names looked up in `data` first.
    fn masked(&self, expr: &Expr, data: &Expr, site: Site<'_>) -> Expr {
        let mut free = Vec::new();
        free_names(expr, &mut Vec::new(), &mut free);
        let value = |&(name, place): &(&str, Place)| {
            let build = Builder(place);
            let asking = |function: &str| build.call(build.name(function), vec![data.clone(), build.string(name)]);
            if !self.may_be_variable(name, site) {
                return asking("with column");
            }
            let [condition, then, otherwise] =
                [asking("with has"), asking("with column"), build.name(name)].map(Box::new);
            build.expr(ExprKind::If { condition, then, otherwise: Some(otherwise) })
        };
        let (build, names) = (Builder(expr.place), free.iter().map(|(name, _)| *name).collect::<Vec<_>>());
        build.call(build.function(&names, expr.clone()), free.iter().map(value).collect())
    }

    /// Whether a name that is no column can be something else. If not, it is a column or a mistake.
    fn may_be_variable(&self, name: &str, site: Site<'_>) -> bool {
        let is_earlier =
            |assigned: &Assigned<'_>| !matches!(assigned, Assigned::Value(value) if value.place.end >= site.place.end);
        let own = self.scopes[site.scope].locals.get(name);
        let is_constant = matches!(name, "pi" | "T" | "F" | "letters" | "LETTERS" | "month.name" | "month.abb");
        if is_constant
            || own.is_some_and(|local| local.parameter || local.assignments.iter().any(is_earlier))
            || self.scopes.variable(self.scopes[site.scope].parent, name).is_some()
        {
            return true;
        }
        match self.target {
            Target::Check { .. } => {
                site.scope != 0 || own.is_some() || self.names.borrows_variables || r_names::is_in_r(name)
            }
            // The body of an `r_fn!` reads no Rust variables.
            Target::Macro { gives: Gives::Untyped { .. }, .. } => false,
            // A macro cannot see which Rust variables exist.
            Target::Macro { .. } if own.is_none() && base::find(name).is_none() && !name.contains('.') => {
                let is_made_here = site.data.is_none_or(|data| self.scopes.variable(Some(site.scope), data).is_some());
                let may_be_column = self.names.spelled.contains(name) || name.starts_with(char::is_uppercase);
                self.names.variables.contains(name) || is_made_here && !self.names.reads_files && !may_be_column
            }
            _ => false,
        }
    }
}

/// Where a masking call stands.
#[derive(Clone, Copy)]
struct Site<'a> {
    scope: ScopeId,
    place: Place,
    /// The variable that the data comes from.
    data: Option<&'a str>,
}

/// What `body` makes of a name for `value`, which is evaluated once.
fn bound(place: Place, value: &Expr, body: impl FnOnce(&Expr) -> Option<Expr>) -> Option<Expr> {
    if walk::name(value).is_some() {
        return body(value);
    }
    let build = Builder(place);
    // Naming the variable first evaluates it before anything else.
    let steps = vec![build.name(DATA), body(&Builder(value.place).name(DATA))?];
    Some(build.call(build.function(&[DATA], build.expr(ExprKind::Block(steps))), vec![value.clone()]))
}

/// Collects the names that `expr` reads as values before it binds them itself.
fn free_names<'e>(expr: &'e Expr, bound: &mut Vec<&'e str>, free: &mut Vec<(&'e str, Place)>) {
    let mut parts = walk::children(expr);
    match (&expr.kind, walk::any_call(expr)) {
        (ExprKind::Name(name), _)
            if !bound.contains(&&**name) && free.iter().all(|(other, _)| other != name) && name != "..." =>
        {
            free.push((name, expr.place));
        }
        (ExprKind::Function { parameters, .. }, _) => {
            let mut inner: Vec<&str> =
                bound.iter().copied().chain(parameters.iter().map(|parameter| &*parameter.name)).collect();
            return parts.into_iter().for_each(|part| free_names(part, &mut inner, free));
        }
        (ExprKind::For { variable, .. }, _) => bound.push(variable),
        (_, Some(("~" | "quote" | "::" | ":::", _))) => return,
        (_, Some(("@", _))) => parts = vec![parts[1]],
        (_, Some((name, arguments))) => {
            let called = called_argument(name, arguments);
            parts = walk::values(arguments)
                .filter(|value| called.is_none_or(|called| !std::ptr::eq(called, *value)))
                .collect();
        }
        _ => {}
    }
    parts.into_iter().for_each(|part| free_names(part, bound, free));
    if let ExprKind::Assign { target, .. } = &expr.kind {
        bound.extend(walk::name(target));
    }
}

/// The `mean` of `sapply(x, mean)`: a name that is looked up as a function, and so passes over columns.
fn called_argument<'e>(name: &str, arguments: &'e [Argument]) -> Option<&'e Expr> {
    let function = base::find(name)?;
    let formals: Vec<&str> = function.formals.iter().map(|formal| formal.name).collect();
    let names: Vec<Option<&str>> = arguments.iter().map(|argument| argument.name.as_deref()).collect();
    let at = match_arguments(&formals, &names).ok()?.iter().position(|&formal| function.formals[formal].function)?;
    arguments[at].value.as_ref().filter(|value| walk::name(value).is_some())
}
