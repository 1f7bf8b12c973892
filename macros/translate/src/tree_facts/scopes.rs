//! Which variables each function has, and what is known of them wherever they are read.

use super::walk::{self, Assigned};
use crate::base;
use crate::syntax::{Expr, ExprKind, Parameter, Place};
use std::collections::{HashMap, HashSet};

/// An index into [`Scopes`]; the top level is 0.
pub type ScopeId = usize;

/// A function, or the top level.
#[derive(Default)]
pub struct Scope<'a> {
    /// The scope around it.
    pub parent: Option<ScopeId>,
    /// Its literal.
    pub place: Place,
    /// Its formal arguments.
    pub parameters: &'a [Parameter],
    /// Its body.
    pub body: &'a [Expr],
    /// Its variables.
    pub locals: HashMap<&'a str, Local<'a>>,
}

/// One variable of a scope.
#[derive(Default)]
pub struct Local<'a> {
    /// Whether it is a formal argument.
    pub parameter: bool,
    /// Every assignment to it.
    pub assignments: Vec<Assigned<'a>>,
    /// Whether it never holds a function, so that calls pass over it.
    pub data: bool,
    /// The only function that it ever holds.
    pub function: Option<ScopeId>,
    /// Where a statement of the scope's own body, which no branch skips, assigns it.
    pub defined_at: Option<usize>,
}

/// What a name in call position stands for.
#[derive(Clone, Copy)]
pub enum Resolved {
    /// A variable of this scope.
    Local(ScopeId),
    /// A base function.
    Base(&'static base::Function),
    /// Neither.
    Free,
}

/// All the scopes of a program.
#[derive(Default)]
pub struct Scopes<'a> {
    scopes: Vec<Scope<'a>>,
    of_function: HashMap<*const Expr, ScopeId>,
    names: HashSet<&'a str>,
    /// The names that are a formal argument, or are assigned something other than a constant or a call.
    shadowing: HashSet<&'a str>,
}

impl<'a> Scopes<'a> {
    /// Finds the scopes of `program`.
    pub fn new(program: &'a [Expr]) -> Self {
        let mut all = Self { scopes: vec![Scope { body: program, ..Scope::default() }], ..Self::default() };
        let mut next = 0;
        while next < all.scopes.len() {
            all.fill(next);
            next += 1;
        }
        for id in 0..all.scopes.len() {
            let mut locals = std::mem::take(&mut all.scopes[id].locals);
            for local in locals.values_mut().filter(|local| !local.parameter) {
                local.data = local.assignments.iter().all(|&assigned| all.gives_data(assigned));
                if let [Assigned::Value(value)] = local.assignments[..] {
                    local.function = all.of_function.get(&std::ptr::from_ref(value)).copied();
                }
            }
            all.scopes[id].locals = locals;
        }
        all
    }

    fn fill(&mut self, id: ScopeId) {
        let Scope { parameters, body, .. } = self.scopes[id];
        let mut locals: HashMap<&str, Local<'_>> = HashMap::new();
        for parameter in parameters {
            locals.entry(&parameter.name).or_default().parameter = true;
            self.shadowing.insert(&parameter.name);
        }
        for expr in parameters.iter().filter_map(|parameter| parameter.default.as_ref()).chain(body) {
            for (name, assigned) in walk::assignments(expr) {
                locals.entry(name).or_default().assignments.push(assigned);
                if matches!(assigned, Assigned::Value(value) if !matches!(value.kind, ExprKind::Literal(_) | ExprKind::Call { .. }))
                {
                    self.shadowing.insert(name);
                }
            }
            for expr in walk::same_frame(expr) {
                if let ExprKind::Function { parameters, body } = &expr.kind {
                    self.of_function.insert(expr, self.scopes.len());
                    let body = match &body.kind {
                        ExprKind::Block(statements) => statements,
                        _ => std::slice::from_ref(&**body),
                    };
                    self.scopes.push(Scope {
                        parent: Some(id),
                        place: expr.place,
                        parameters,
                        body,
                        locals: HashMap::new(),
                    });
                }
            }
        }
        for statement in body {
            if let ExprKind::Assign { target, .. } = &statement.kind
                && let Some(local) = walk::name(target).and_then(|name| locals.get_mut(name))
            {
                local.defined_at.get_or_insert(statement.place.start);
            }
        }
        self.names.extend(locals.keys());
        self.scopes[id].locals = locals;
    }

    /// Whether an assignment cannot put a function in its variable.
    pub fn gives_data(&self, assigned: Assigned<'_>) -> bool {
        match assigned {
            Assigned::Part => true,
            Assigned::Unknown => false,
            // A list of functions can be a loop's sequence.
            Assigned::Item(sequence) => {
                matches!(walk::call(sequence), Some((":" | "seq" | "seq_len" | "seq_along", _)))
            }
            Assigned::Value(value) => match (&value.kind, walk::call(walk::unwrapped(value))) {
                (ExprKind::Literal(_), _) => true,
                (_, Some((name, _))) => {
                    !self.shadowing.contains(name) && base::find(name).is_some_and(|function| !function.relays)
                }
                _ => false,
            },
        }
    }

    /// The scope of a function literal of the program.
    pub fn of(&self, function: &Expr) -> ScopeId {
        self.of_function[&std::ptr::from_ref(function)]
    }

    /// Every scope.
    pub fn all(&self) -> &[Scope<'a>] {
        &self.scopes
    }

    /// The program's own spelling of a name that it assigns somewhere.
    pub fn spelling(&self, name: &str) -> Option<&'a str> {
        self.names.get(name).copied()
    }

    /// The nearest variable called `name`, looking outwards from `scope`.
    pub fn variable(&self, scope: Option<ScopeId>, name: &str) -> Option<&Local<'a>> {
        self.outwards(scope).find_map(|id| self[id].locals.get(name))
    }

    /// What calling `name` calls, looking outwards from `scope`.
    pub fn callee(&self, scope: Option<ScopeId>, name: &str) -> Resolved {
        match self.outwards(scope).find(|&id| self[id].locals.get(name).is_some_and(|local| !local.data)) {
            Some(id) => Resolved::Local(id),
            None => base::find(name).map_or(Resolved::Free, Resolved::Base),
        }
    }

    fn outwards(&self, scope: Option<ScopeId>) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(scope, |&id| self[id].parent)
    }
}

impl<'a> std::ops::Index<ScopeId> for Scopes<'a> {
    type Output = Scope<'a>;

    fn index(&self, id: ScopeId) -> &Scope<'a> {
        &self.scopes[id]
    }
}
