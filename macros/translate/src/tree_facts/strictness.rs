//! Which arguments a function is sure to use, and when. R evaluates an argument at its first use; rshape evaluates it
//! before the call, and may do so only where that cannot be told apart.

use super::effects::takes_function;
use super::matching::match_arguments;
use super::{Effects, Resolved, ScopeId, Scopes, walk};
use crate::base;
use crate::syntax::{Argument, Expr, ExprKind};
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

/// How deep the analysis follows expressions and calls. Past it, nothing more counts as used.
const MAX_DEPTH: usize = 300;

/// How a function uses its formal arguments, which are given by index.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    /// Those that it uses on every path that does not stop.
    pub used: BTreeSet<usize>,
    /// Those of them that it uses before it may print or draw.
    pub used_quietly: BTreeSet<usize>,
    /// Those that it uses before any branch, output or draw, in that order.
    pub used_first: Vec<usize>,
    /// Those of them that it cannot do without. A subscript, for one, may be absent.
    pub needed: Vec<usize>,
}

/// The summaries found so far.
#[derive(Default)]
pub struct Strictness {
    summaries: HashMap<ScopeId, Rc<Summary>>,
    depth: usize,
}

/// What holds at one point of a function.
#[derive(Clone, Default)]
struct Flow {
    used: BTreeSet<usize>,
    used_quietly: BTreeSet<usize>,
    assigned: BTreeSet<usize>,
    printed: bool,
}

struct Walker<'a, 'b> {
    strictness: &'b mut Strictness,
    scopes: &'b Scopes<'a>,
    effects: &'b Effects<'a>,
    scope: ScopeId,
    /// `None` where the code cannot be reached.
    flow: Option<Flow>,
    at_returns: Option<Flow>,
    at_breaks: Option<Flow>,
    used_first: Vec<usize>,
    /// The formals that are passed on to where they may be absent.
    optional: Vec<usize>,
    branched: bool,
    /// What a call of the function itself is taken to use, and whether there was one.
    assumed: Rc<Summary>,
    recursive: bool,
}

impl Strictness {
    /// The summary of the function with this scope.
    pub fn of<'a>(&mut self, scope: ScopeId, scopes: &Scopes<'a>, effects: &Effects<'a>) -> Rc<Summary> {
        if let Some(summary) = self.summaries.get(&scope) {
            return summary.clone();
        }
        // Functions that call each other see an empty summary; one that calls itself starts from a full one.
        self.summaries.insert(scope, Rc::default());
        let all: BTreeSet<usize> = (0..scopes[scope].parameters.len()).collect();
        let mut assumed = Rc::new(Summary { used: all.clone(), used_quietly: all, ..Summary::default() });
        loop {
            let mut walker = Walker {
                strictness: self,
                scopes,
                effects,
                scope,
                flow: Some(Flow::default()),
                at_returns: None,
                at_breaks: None,
                used_first: Vec::new(),
                optional: Vec::new(),
                branched: false,
                assumed: assumed.clone(),
                recursive: false,
            };
            scopes[scope].body.iter().for_each(|statement| walker.expr(statement));
            let Walker { flow, at_returns, used_first, optional, recursive, .. } = walker;
            let first = || used_first.iter().copied().collect();
            let end = meet(flow, at_returns).unwrap_or_else(|| Flow {
                used: first(),
                used_quietly: first(),
                ..Flow::default()
            });
            let (used, used_quietly) = (&end.used & &assumed.used, &end.used_quietly & &assumed.used_quietly);
            let stable = used == assumed.used && used_quietly == assumed.used_quietly;
            let needed = used_first.iter().copied().filter(|formal| !optional.contains(formal)).collect();
            assumed = Rc::new(Summary { used, used_quietly, used_first, needed });
            if stable || !recursive {
                self.summaries.insert(scope, assumed.clone());
                return assumed;
            }
        }
    }
}

fn meet(one: Option<Flow>, other: Option<Flow>) -> Option<Flow> {
    match (one, other) {
        (Some(one), Some(other)) => Some(Flow {
            used: &one.used & &other.used,
            used_quietly: &one.used_quietly & &other.used_quietly,
            assigned: &one.assigned | &other.assigned,
            printed: one.printed || other.printed,
        }),
        (one, other) => one.or(other),
    }
}

impl<'a> Walker<'a, '_> {
    fn expr(&mut self, expr: &'a Expr) {
        if self.strictness.depth >= MAX_DEPTH {
            return self.perhaps(expr);
        }
        self.strictness.depth += 1;
        match &expr.kind {
            ExprKind::Literal(_) | ExprKind::Function { .. } => {}
            ExprKind::Name(name) => self.read(name),
            ExprKind::Block(statements) => statements.iter().for_each(|statement| self.expr(statement)),
            ExprKind::Assign { target, .. } => {
                walk::children(expr).into_iter().for_each(|child| self.expr(child));
                self.assign(walk::assigned_variable(target).unwrap_or_default());
            }
            ExprKind::If { condition, then, otherwise } => {
                self.expr(condition);
                self.one_of([Some(&**then), otherwise.as_deref()]);
            }
            ExprKind::For { variable, sequence, body } => {
                self.expr(sequence);
                self.assign(variable);
                self.perhaps(body);
            }
            ExprKind::While { condition: Some(condition), body } => {
                self.expr(condition);
                self.perhaps(body);
            }
            ExprKind::While { condition: None, body } => {
                let outer = self.at_breaks.take();
                self.expr(body);
                self.flow = meet(self.flow.take(), std::mem::replace(&mut self.at_breaks, outer));
                self.perhaps(body);
            }
            ExprKind::Break | ExprKind::Next => self.at_breaks = meet(self.flow.take(), self.at_breaks.take()),
            ExprKind::Call { callee, arguments } => self.call(expr, callee, arguments),
        }
        self.strictness.depth -= 1;
    }

    fn call(&mut self, expr: &'a Expr, callee: &'a Expr, arguments: &'a [Argument]) {
        let name = walk::name(callee).unwrap_or_default();
        let mut values = walk::values(arguments);
        let resolved = self.scopes.callee(Some(self.scope), name);
        if matches!(resolved, Resolved::Local(_)) || base::find(name).is_some_and(|function| function.absent) {
            let passed: Vec<usize> =
                walk::values(arguments).filter_map(|value| self.index(walk::name(value)?)).collect();
            self.optional.extend(passed);
        }
        match (resolved, name) {
            (Resolved::Local(holder), _) => {
                self.read(name);
                match self.scopes[holder].locals[name].function {
                    Some(function) => self.user_call(function, arguments),
                    None => values.for_each(|value| self.perhaps(value)),
                }
                self.branched = true;
                self.note_output(self.effects.call_shows(name));
            }
            (_, "missing") => {}
            (_, "&&" | "||" | "ifelse") => {
                values.next().into_iter().for_each(|value| self.expr(value));
                values.for_each(|value| self.perhaps(value));
            }
            (_, "switch") => {
                values.next().into_iter().for_each(|value| self.expr(value));
                let has_default = arguments.iter().skip(1).any(|argument| argument.name.is_some())
                    && arguments.iter().skip(1).any(|argument| argument.name.is_none());
                self.one_of(values.map(Some).chain((!has_default).then_some(None)));
            }
            (Resolved::Base(_), _) | (_, "(" | "return" | "list") => {
                values.for_each(|value| self.expr(value));
                match name {
                    "stop" => self.flow = None,
                    "return" => self.at_returns = meet(self.flow.take(), self.at_returns.take()),
                    _ if takes_function(name) => self.note_output(self.effects.shows(expr)),
                    _ => self.note_output(self.effects.call_shows(name)),
                }
            }
            _ => self.perhaps(expr),
        }
    }

    fn user_call(&mut self, function: ScopeId, arguments: &'a [Argument]) {
        self.recursive |= function == self.scope;
        let summary = match function == self.scope {
            true => self.assumed.clone(),
            false => self.strictness.of(function, self.scopes, self.effects),
        };
        let formals: Vec<&str> = self.scopes[function].parameters.iter().map(|parameter| &*parameter.name).collect();
        let names: Vec<Option<&str>> = arguments.iter().map(|argument| argument.name.as_deref()).collect();
        let spreads = walk::values(arguments).any(|value| walk::name(value) == Some("..."));
        let matched = match_arguments(&formals, &names).ok().filter(|_| !spreads).unwrap_or_default();
        let given = || {
            arguments.iter().enumerate().filter_map(|(at, argument)| Some((matched.get(at), argument.value.as_ref()?)))
        };
        for first in &summary.used_first {
            given().filter(|(formal, _)| *formal == Some(first)).for_each(|(_, value)| self.expr(value));
        }
        self.branched = true;
        let (quiet, rest): (Vec<_>, Vec<_>) = given()
            .filter(|(formal, _)| !formal.is_some_and(|formal| summary.used_first.contains(formal)))
            .partition(|(formal, _)| formal.is_some_and(|formal| summary.used_quietly.contains(formal)));
        quiet.into_iter().for_each(|(_, value)| self.expr(value));
        for (formal, value) in rest {
            if formal.is_some_and(|formal| summary.used.contains(formal)) {
                self.note_output(true);
                self.expr(value);
            } else {
                self.perhaps(value);
            }
        }
    }

    fn one_of(&mut self, arms: impl IntoIterator<Item = Option<&'a Expr>>) {
        self.branched = true;
        let before = self.flow.take();
        let mut after = None;
        for arm in arms {
            self.flow.clone_from(&before);
            arm.into_iter().for_each(|arm| self.expr(arm));
            after = meet(after, self.flow.take());
        }
        self.flow = after;
    }

    /// Passes over code that may not run, or may run many times.
    fn perhaps(&mut self, expr: &'a Expr) {
        self.branched = true;
        self.note_output(self.effects.shows(expr));
        walk::assignments(expr).into_iter().for_each(|(name, _)| self.assign(name));
        if walk::returns(expr) {
            self.at_returns = meet(self.flow.clone(), self.at_returns.take());
        }
        if walk::leaves_loop(expr) {
            self.at_breaks = meet(self.flow.clone(), self.at_breaks.take());
        }
    }

    fn note_output(&mut self, prints: bool) {
        if let Some(flow) = &mut self.flow {
            flow.printed |= prints;
        }
    }

    fn index(&self, name: &str) -> Option<usize> {
        self.scopes[self.scope].parameters.iter().position(|parameter| parameter.name == name)
    }

    fn assign(&mut self, name: &str) {
        if let (Some(index), Some(flow)) = (self.index(name), &mut self.flow) {
            flow.assigned.insert(index);
        }
    }

    fn read(&mut self, name: &str) {
        let (Some(index), Some(flow)) = (self.index(name), &mut self.flow) else { return };
        if flow.assigned.contains(&index) || !flow.used.insert(index) {
            return;
        }
        if !flow.printed {
            flow.used_quietly.insert(index);
            if !self.branched {
                self.used_first.push(index);
            }
        }
        // The first use is where a default is evaluated.
        let default = self.scopes[self.scope].parameters[index].default.as_ref();
        flow.printed |= default.is_some_and(|default| self.effects.shows(default));
    }
}
