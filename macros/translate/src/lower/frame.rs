//! The state of lowering within one function.

use crate::ssa::{Block, Body, FunctionId, Label, Var};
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
    flags: usize,
    pub(super) path: Var,
}

/// A point that paths are still arriving at.
pub(super) struct Join<'a> {
    pub(super) label: Label,
    pub(super) mark: Mark,
    /// The first variable that is defined on the way to it, and so is out of scope after it.
    pub(super) first: Var,
    pub(super) arrivals: Vec<Arrival<'a>>,
}

/// One way to reach a join.
pub(super) struct Arrival<'a> {
    pub(super) path: Var,
    pub(super) changes: Changes<'a>,
    /// Its jump, unless it exists only in types.
    pub(super) edge: Option<usize>,
    /// Whether its types count. They do not where other arrivals say the same more exactly.
    pub(super) typed: bool,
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
    /// Whether some of its code is not modelled, or not judged.
    pub(super) passed_over: Option<Place>,
    /// The value of every variable, once unmodelled code may have defined any.
    pub(super) after_unseen_code: Option<Var>,
    /// How many times a path has left by `return`, `break` or `next`.
    pub(super) escapes: usize,
    /// The counters of the loops around this point, if their types have variables for them.
    pub(super) counters: Vec<Var>,
    /// The variables whose sizes have been named, each with the use that it was named for.
    pub(super) named: Vec<(Var, &'static str)>,
    /// The variables that the loops around this point assign, counters aside.
    pub(super) varying: Vec<&'a str>,
    bindings: HashMap<Key<'a>, Value>,
    /// The bindings that were replaced. Undoing them costs less than copying all bindings at each branch.
    trail: Vec<(Key<'a>, Option<Value>)>,
    /// The variables that have passed their guards on the way here, or whose types have been sharpened,
    /// each with its latest form.
    pub(super) vetted: Vec<(Var, Var)>,
    /// The variables that have served as conditions on the way here.
    pub(super) flags: Vec<Var>,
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
        Mark { trail: self.trail.len(), vetted: self.vetted.len(), flags: self.flags.len(), path: self.path }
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
        self.flags.truncate(to.flags);
        self.path = to.path;
    }
}

impl<'a> Facts<'a> {
    /// Makes these facts true of `other`'s variable as well.
    pub(super) fn absorb(&mut self, other: Self) {
        self.unforced |= other.unforced;
        self.pending |= other.pending;
        self.unsure |= other.unsure;
        self.data &= other.data;
        for (name, time) in other.holds {
            self.hold(name, time);
        }
    }

    pub(super) fn hold(&mut self, name: &'a str, time: usize) {
        self.holds.entry(name).and_modify(|earliest| *earliest = time.min(*earliest)).or_insert(time);
    }
}
