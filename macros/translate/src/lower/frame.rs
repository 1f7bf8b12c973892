//! The state of lowering within one function.

use super::join::Join;
use crate::ssa::{Block, Body, FunctionId, Var};
use crate::syntax::Place;
use crate::tree_facts::ScopeId;
use std::collections::{BTreeMap, HashMap, HashSet};

/// The value of an expression or of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Value {
    /// A variable of the core language.
    Var(Var),
    /// A function literal of this frame. Its free variables are bound only where it is used.
    Function(FunctionId),
}

/// What a frame binds to values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Key<'a> {
    /// An R variable.
    Name(&'a str),
    /// What `missing` says of a formal argument, which assigning to it changes.
    Missing(&'a str),
    /// The value of the branch that was taken.
    Result,
}

/// The bindings that differ from those at some [`Mark`].
pub(super) type Changes<'a> = BTreeMap<Key<'a>, Value>;

/// What lowering knows of a variable, apart from its type.
#[derive(Clone, Debug, Default)]
pub(super) struct Facts<'a> {
    /// It may be an argument that was left out or has failed.
    pub(super) unforced: bool,
    /// It may be an argument whose default is still to be evaluated.
    pub(super) pending: bool,
    /// It may be undefined.
    pub(super) unsure: bool,
    /// It is no function.
    pub(super) data: bool,
    /// If it is a function, it may hold the values that these variables had at these times.
    pub(super) holds: BTreeMap<&'a str, usize>,
}

/// A free variable of a function.
#[derive(Clone, Copy, Debug)]
pub(super) struct Free<'a> {
    pub(super) name: &'a str,
    /// Whether it is looked up as a function.
    pub(super) called: bool,
    /// Where it is read as such; `None` if it only stands in for a local variable that a branch did not assign.
    pub(super) read_at: Option<Place>,
    pub(super) var: Var,
}

/// A point to which the bindings can be wound back.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    trail: usize,
    vetted: usize,
    pub(super) path: Var,
}

/// The joins that `break` and `next` go to, as indices into [`Frame::joins`].
#[derive(Clone, Copy)]
pub(super) struct LoopTargets {
    pub(super) exit: usize,
    pub(super) head: usize,
}

#[derive(Default)]
pub(super) struct Frame<'a> {
    pub(super) scope: ScopeId,
    /// The variable that the function is assigned to.
    pub(super) name: Option<&'a str>,
    /// Its arguments as they came in.
    pub(super) parameters: Vec<Var>,
    /// Whether its calls multiply, and it has made one.
    pub(super) has_called: bool,
    /// The steps so far, and the innermost open block.
    pub(super) body: Body,
    /// The type that says whether this point can be reached.
    pub(super) path: Var,
    /// Whether faults here go unreported, since the code may never be evaluated.
    pub(super) quiet: bool,
    /// Whether a string or a class selects this code.
    pub(super) dispatched: bool,
    /// The results of the steps in such code.
    pub(super) dispatched_steps: HashSet<Var>,
    /// Whether unmodelled code may have defined any variable.
    pub(super) after_unseen_code: bool,
    bindings: HashMap<Key<'a>, Value>,
    /// The bindings that were replaced. Undoing them costs less than copying all bindings at each branch.
    trail: Vec<(Key<'a>, Option<Value>)>,
    /// The variables that have passed their guards on the way here, each with its vetted form.
    pub(super) vetted: Vec<(Var, Var)>,
    /// When each variable was last assigned, on any branch.
    pub(super) assigned_at: HashMap<&'a str, usize>,
    pub(super) clock: usize,
    pub(super) free: Vec<Free<'a>>,
    /// The formal arguments whose defaults are being lowered.
    pub(super) evaluating: Vec<&'a str>,
    /// The formal arguments whose defaults may be evaluated at any time, and more than once.
    pub(super) stable: HashSet<&'a str>,
    /// How many times a default has been lowered.
    pub(super) defaults: usize,
    pub(super) joins: Vec<Join<'a>>,
    pub(super) loops: Vec<LoopTargets>,
    /// The code of each jump.
    pub(super) edges: Vec<Block>,
    /// The path and the value of each return.
    pub(super) returns: Vec<(Var, Var)>,
    /// The type of each function with the types that it captured.
    pub(super) closed: HashMap<(FunctionId, Vec<Var>), Var>,
}

impl<'a> Frame<'a> {
    pub(super) fn new(scope: ScopeId, entry: Var) -> Self {
        Self { scope, path: entry, body: Body { entry, ..Body::default() }, ..Self::default() }
    }

    pub(super) fn is_top(&self) -> bool {
        self.scope == 0
    }

    pub(super) fn get(&self, key: Key<'a>) -> Option<Value> {
        self.bindings.get(&key).copied()
    }

    pub(super) fn set(&mut self, key: Key<'a>, value: Value) {
        self.trail.push((key, self.bindings.insert(key, value)));
    }

    /// The R variables that are bound, in alphabetical order.
    pub(super) fn names(&self) -> Vec<&'a str> {
        let name = |key: &Key<'a>| if let Key::Name(name) = key { Some(*name) } else { None };
        let mut names: Vec<&str> = self.bindings.keys().filter_map(name).collect();
        names.sort_unstable();
        names
    }

    /// Notes that a variable changes now.
    pub(super) fn touch(&mut self, name: &'a str) {
        self.clock += 1;
        self.assigned_at.insert(name, self.clock);
    }

    pub(super) fn mark(&self) -> Mark {
        Mark { trail: self.trail.len(), vetted: self.vetted.len(), path: self.path }
    }

    pub(super) fn changes(&self, since: Mark) -> Changes<'a> {
        self.trail[since.trail..].iter().map(|&(key, _)| (key, self.bindings[&key])).collect()
    }

    pub(super) fn undo(&mut self, to: Mark) {
        for (key, old) in self.trail.drain(to.trail..).rev() {
            match old {
                Some(value) => self.bindings.insert(key, value),
                None => self.bindings.remove(&key),
            };
        }
        self.vetted.truncate(to.vetted);
        self.path = to.path;
    }
}
