//! What code may do besides giving a value. Functions are told apart by name alone, which errs on the safe side.

use super::walk::{self, Assigned};
use super::{Scopes, r_names};
use crate::base;
use crate::syntax::{Expr, ExprKind, Place};
use std::collections::{HashMap, HashSet};

/// Stands for any function that is called through a variable.
const INDIRECT: &str = "";

/// Stands for any call that can change every variable in sight.
const UNSEEN_CODE: &str = "\0";

type Names<'a> = HashSet<&'a str>;

/// The effects of a program's functions.
#[derive(Default)]
pub struct Effects<'a> {
    /// The names that somewhere hold something other than a function literal.
    variables: Names<'a>,
    /// The functions that each function may call.
    calls: HashMap<&'a str, Vec<&'a str>>,
    printing: Names<'a>,
    drawing: Names<'a>,
    running_unseen_code: Names<'a>,
    volatile: Names<'a>,
    /// The packages that are attached, each with the call that does it.
    packages: Vec<(&'a str, Place)>,
}

impl<'a> Effects<'a> {
    /// Finds the effects in `program`.
    pub fn new(program: &'a [Expr], scopes: &Scopes<'a>) -> Self {
        let mut effects = Self::default();
        let is_function = |assigned: &Assigned<'_>| matches!(assigned, Assigned::Value(value) if is_literal(value));
        for (&name, local) in scopes.all().iter().flat_map(|scope| &scope.locals) {
            if local.parameter || !local.assignments.iter().all(is_function) {
                effects.variables.insert(name);
            }
            if r_names::is_syntax(name) && !local.data {
                effects.volatile.insert(name);
            }
        }
        let all = || program.iter().flat_map(walk::everything);
        let reflects = all().filter_map(walk::name).any(r_names::gives_environment);
        for expr in all() {
            effects.note_functions(expr);
            effects.note_changes(expr, reflects);
        }

        let mut callers: HashMap<&str, Vec<&str>> = HashMap::new();
        for (&caller, callees) in &effects.calls {
            callees.iter().for_each(|&callee| callers.entry(callee).or_default().push(caller));
        }
        // A warning goes to standard error, where its order against the output is not kept anyway.
        let printers = base::all().iter().filter(|function| function.output && function.name != "warning");
        effects.printing = reach(&callers, printers.map(|function| function.name).collect());
        let drawers = base::all().iter().filter(|function| function.draws);
        effects.drawing = reach(&callers, drawers.map(|function| function.name).collect());
        effects.running_unseen_code = reach(&callers, vec![UNSEEN_CODE]);
        effects
    }

    /// Records what the functions that `expr` names, or lets escape, may call.
    fn note_functions(&mut self, expr: &'a Expr) {
        let (holder, held) = match &expr.kind {
            ExprKind::Assign { target, value, .. } if is_literal(value) => {
                (walk::name(target).unwrap_or(INDIRECT), vec![&**value])
            }
            // A base function calls its argument at once, so that the call itself has the argument's effects.
            ExprKind::Call { .. } if walk::call(expr).is_some_and(|(name, _)| takes_function(name)) => return,
            ExprKind::Call { callee, arguments } => {
                (INDIRECT, walk::values(arguments).chain(is_literal(callee).then_some(&**callee)).collect())
            }
            _ => (INDIRECT, walk::children(expr)),
        };
        for value in held.into_iter().filter(|value| is_literal(value) || walk::name(value).is_some()) {
            let mentions = self.mentions(value);
            if self.variables.contains(holder) {
                self.calls.entry(INDIRECT).or_default().extend(&mentions);
            }
            self.calls.entry(holder).or_default().extend(mentions);
        }
    }

    /// Records the variables that `expr` changes from afar, and the packages that it attaches.
    fn note_changes(&mut self, expr: &'a Expr, reflects: bool) {
        match (&expr.kind, walk::any_call(expr)) {
            (ExprKind::Assign { target, outer: true, .. }, _) => self.volatile.extend(walk::assigned_variable(target)),
            // `e$x <- 1` changes the variable `x` if `e` is one of the program's environments.
            (ExprKind::Assign { target, .. }, _) if reflects => {
                for part in walk::everything(target) {
                    if let Some(("$" | "[[", [_, field])) = walk::call(part) {
                        self.volatile.extend(walk::word(field));
                    }
                }
            }
            (_, Some(("library" | "require" | "p_load", arguments))) => {
                self.packages.extend(arguments.iter().filter_map(walk::word).map(|package| (package, expr.place)));
            }
            (_, Some((name, [first, ..]))) if r_names::assigns_by_name(name) => {
                self.volatile.extend(first.value.as_ref().and_then(walk::string));
            }
            _ => {}
        }
    }

    /// The functions that evaluating `expr` may call directly.
    fn mentions(&self, expr: &'a Expr) -> Vec<&'a str> {
        let mut found = Vec::new();
        for expr in walk::everything(expr) {
            match (&expr.kind, walk::any_call(expr)) {
                (ExprKind::Name(name), _) if !self.variables.contains(&**name) => {
                    found.push(if r_names::runs_code(name) { UNSEEN_CODE } else { name });
                }
                (_, Some((name, arguments))) => {
                    found.push(name);
                    let held = |value: &Expr| walk::name(value).is_some_and(|name| self.variables.contains(name));
                    if self.variables.contains(name) || takes_function(name) && walk::values(arguments).any(held) {
                        found.push(INDIRECT);
                    }
                    if takes_function(name) {
                        found.extend(walk::values(arguments).filter_map(walk::string));
                    }
                    let computed_name =
                        arguments.first().is_none_or(|first| first.value.as_ref().and_then(walk::string).is_none());
                    let clears = matches!(name, "rm" | "remove" | "data")
                        && arguments.iter().any(|argument| argument.name.as_deref() == Some("list"));
                    if r_names::runs_code(name) || clears || r_names::assigns_by_name(name) && computed_name {
                        found.push(UNSEEN_CODE);
                    }
                }
                (ExprKind::Call { .. }, None) => found.push(INDIRECT),
                _ => {}
            }
        }
        found
    }

    /// Whether evaluating `expr` may print.
    pub fn prints(&self, expr: &'a Expr) -> bool {
        self.mentions(expr).iter().any(|name| self.printing.contains(name))
    }

    /// Whether evaluating `expr` may draw random numbers.
    pub fn draws(&self, expr: &'a Expr) -> bool {
        self.mentions(expr).iter().any(|name| self.drawing.contains(name))
    }

    /// Whether it shows when `expr` is evaluated, because it may print or draw.
    pub fn shows(&self, expr: &'a Expr) -> bool {
        self.mentions(expr).iter().any(|name| self.printing.contains(name) || self.drawing.contains(name))
    }

    /// Whether calling the function of this name may draw random numbers.
    pub fn call_draws(&self, name: &str) -> bool {
        self.calls_any(name, &self.drawing)
    }

    /// Whether calling the function of this name may print or draw.
    pub fn call_shows(&self, name: &str) -> bool {
        self.calls_any(name, &self.printing) || self.call_draws(name)
    }

    fn calls_any(&self, name: &str, functions: &Names<'a>) -> bool {
        functions.contains(name) || self.variables.contains(name) && functions.contains(INDIRECT)
    }

    /// Whether evaluating `expr` may change any variable, as `source` does.
    pub fn runs_unseen_code(&self, expr: &'a Expr) -> bool {
        self.mentions(expr).iter().any(|name| self.running_unseen_code.contains(name))
    }

    /// As [`runs_unseen_code`](Self::runs_unseen_code), for calling the function of this name, or an unnamed one, with these arguments.
    pub fn call_runs_unseen_code(&self, name: Option<&str>, arguments: &[&'a Expr]) -> bool {
        let is_indirect = name.is_none_or(|name| self.variables.contains(name));
        name.into_iter().chain(is_indirect.then_some(INDIRECT)).any(|name| self.running_unseen_code.contains(name))
            || arguments.iter().any(|argument| self.runs_unseen_code(argument))
    }

    /// Whether this variable or function can change where the text does not show it.
    pub fn is_volatile(&self, name: &str) -> bool {
        self.volatile.contains(name)
    }

    /// The call that attaches a package which hides this base function, if there is one.
    pub fn masking(&self, name: &str) -> Option<Place> {
        let masks = |package: &str| super::masked_by(package).any(|masked| masked == name);
        self.packages.iter().find(|(package, _)| masks(package)).map(|&(_, place)| place)
    }

    /// The functions that evaluating any of `exprs` may call, however indirectly.
    pub fn called_by(&self, exprs: &[&'a Expr]) -> Names<'a> {
        reach(&self.calls, exprs.iter().flat_map(|expr| self.mentions(expr)).collect())
    }
}

fn is_literal(expr: &Expr) -> bool {
    matches!(expr.kind, ExprKind::Function { .. })
}

/// Whether `name` is a base function that calls one of its arguments.
pub(super) fn takes_function(name: &str) -> bool {
    base::find(name).is_some_and(base::Function::applies)
}

fn reach<'a>(edges: &HashMap<&'a str, Vec<&'a str>>, mut open: Vec<&'a str>) -> Names<'a> {
    let mut reached = Names::new();
    while let Some(name) = open.pop() {
        if reached.insert(name) {
            open.extend(edges.get(name).into_iter().flatten());
        }
    }
    reached
}
