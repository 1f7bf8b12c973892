//! Points where paths meet: each variable that they leave different gets a new one, whose type merges theirs.

use super::frame::{Arrival, Changes, Facts, Join, Key, Value};
use super::lowerer::Lowerer;
use crate::ssa::{Block, Label, Language, Statement, Storage, Transfer, Var};
use std::collections::BTreeSet;

/// An arrival with its variable for each key of the join, if it has one.
pub(super) struct Resolved {
    pub(super) path: Var,
    pub(super) sources: Vec<Option<Var>>,
    pub(super) edge: Option<usize>,
    pub(super) typed: bool,
}

impl<'a> Lowerer<'a> {
    /// Opens a join, and gives its index among the open ones.
    pub(super) fn open_join(&mut self) -> usize {
        self.labels += 1;
        let first = Var(self.out.program.variables.len());
        self.frame.joins.push(Join { label: self.labels, mark: self.frame.mark(), first, arrivals: Vec::new() });
        self.frame.joins.len() - 1
    }

    /// Jumps to an open join, with the value of the branch if one is wanted.
    pub(super) fn arrive(&mut self, join: usize, result: Option<Value>) {
        if self.is_dead() {
            return;
        }
        let mut changes = self.frame.changes(self.frame.joins[join].mark);
        changes.extend(result.map(|value| (Key::Result, value)));
        let edge = self.frame.edges.len();
        self.frame.edges.push(Block::new());
        self.push(Statement::Edge(edge));
        self.frame.joins[join].arrivals.push(Arrival { path: self.frame.path, changes, edge: Some(edge), typed: true });
        self.frame.path = self.fixed.never;
    }

    /// Takes the innermost open join, and winds the bindings back to where it was opened.
    pub(super) fn pop_join(&mut self) -> Join<'a> {
        let join = self.frame.joins.pop().expect("joins are closed in the order opposite to their opening");
        self.frame.undo(join.mark);
        join
    }

    /// Closes the innermost join, which `body` leads to. `whole` says that every path into `body` arrives.
    pub(super) fn close_join(&mut self, body: Block, whole: bool) -> Value {
        let join = self.pop_join();
        let is_loop = matches!(body.last(), Some(Statement::Loop { .. }));
        let changed: BTreeSet<Key<'a>> =
            join.arrivals.iter().flat_map(|arrival| arrival.changes.keys().copied()).collect();
        let (mut kept, mut keys) = (Changes::new(), Vec::new());
        for key in changed {
            match self.common(&join, key) {
                Some(value) => _ = kept.insert(key, value),
                None => keys.push(key),
            }
        }
        let arrivals = self.resolve(&join.arrivals, &keys);
        let (paths, merged) = self.merge_arrivals(&arrivals, keys.len());
        for (index, (&key, &target)) in keys.iter().zip(&merged).enumerate() {
            self.describe_target(target, key, &arrivals, index, Some(join.first).filter(|_| !is_loop));
            kept.insert(key, Value::Var(target));
        }
        self.jump_from(&arrivals, join.label, &merged);
        self.push(Statement::Join { label: join.label, targets: merged, body });
        if !whole {
            self.frame.path = paths;
        }
        let result = kept.remove(&Key::Result);
        kept.into_iter().for_each(|(key, value)| self.frame.set(key, value));
        result.unwrap_or(Value::Var(self.fixed.never))
    }

    /// The value of `key` after the join, if it needs no variable of its own.
    fn common(&self, join: &Join<'a>, key: Key<'a>) -> Option<Value> {
        let before = self.frame.get(key);
        // Merging a default's value with its absence would lose its type, and it can be evaluated again.
        if matches!(key, Key::Name(name) if self.frame.stable.contains(name)) {
            return before;
        }
        let mut values = join.arrivals.iter().map(|arrival| arrival.changes.get(&key).copied().or(before));
        let first = values.next()??;
        let in_scope = match first {
            Value::Var(var) => var < join.first || self.out.program[var].storage == Storage::Static,
            Value::Function(_) => true,
        };
        (in_scope && values.all(|value| value == Some(first))).then_some(first)
    }

    /// Finds each arrival's variables, adding to its jump whatever code that takes.
    pub(super) fn resolve(&mut self, arrivals: &[Arrival<'a>], keys: &[Key<'a>]) -> Vec<Resolved> {
        let mut resolved = Vec::new();
        for &Arrival { path, ref changes, edge, typed } in arrivals {
            let mark = self.frame.mark();
            self.frame.path = path;
            changes.iter().for_each(|(&key, &value)| self.frame.set(key, value));
            let (code, sources) = self.block(|this| keys.iter().map(|&key| this.source(key)).collect());
            self.frame.undo(mark);
            if let Some(edge) = edge {
                self.frame.edges[edge] = code;
            }
            resolved.push(Resolved { path, sources, edge, typed });
        }
        resolved
    }

    /// The variable for `key` here. Where a local variable is unassigned, R finds the one further out.
    pub(super) fn source(&mut self, key: Key<'a>) -> Option<Var> {
        match (self.frame.get(key), key) {
            (Some(value), Key::Result) => Some(self.materialise(value)),
            (Some(value), _) => Some(self.materialise_unused(value)),
            (None, Key::Name(name)) => self.outer(name, None),
            (None, _) => None,
        }
    }

    /// The path on which any typed arrival is taken, and a new variable with the merged type for each key.
    pub(super) fn merge_arrivals(&mut self, arrivals: &[Resolved], keys: usize) -> (Var, Vec<Var>) {
        let never = self.fixed.never;
        let of =
            |arrival: &Resolved| (arrival.path, arrival.sources.iter().map(|source| source.unwrap_or(never)).collect());
        self.merge(arrivals.iter().filter(|arrival| arrival.typed).map(of).collect(), keys)
    }

    /// Merges rows of `width` types, each on its path.
    pub(super) fn merge(&mut self, mut rows: Vec<(Var, Vec<Var>)>, width: usize) -> (Var, Vec<Var>) {
        let never = self.fixed.never;
        rows.resize(rows.len().max(2), (never, vec![never; width]));
        let mut rows = rows.into_iter();
        let first = rows.next().unwrap_or_default();
        rows.fold(first, |(path, types), (other_path, others)| {
            let both = types.iter().zip(others);
            let merged =
                both.map(|(&one, other)| self.infer_anywhere(Language::Merge, &[path, one, other_path, other]));
            let merged = merged.collect();
            let either = match other_path == never {
                true => path,
                false => self.infer_anywhere(Language::Either, &[path, other_path]),
            };
            (either, merged)
        })
    }

    /// Says where a merged variable lies, and what is known of it. It can be a view, which copies nothing, if a source
    /// is a view from before `views_before`.
    fn describe_target(
        &mut self,
        target: Var,
        key: Key<'a>,
        arrivals: &[Resolved],
        index: usize,
        views_before: Option<Var>,
    ) {
        let mut facts = Facts { data: true, ..Facts::default() };
        let (mut optional, mut view) = (false, false);
        for arrival in arrivals {
            let Some(source) = arrival.sources[index] else {
                (optional, facts.unsure) = (true, true);
                continue;
            };
            let program = &self.out.program;
            let root = program.root(source);
            optional |= program[root].storage == Storage::Optional;
            let is_free = || self.frame.free.iter().any(|free| free.var == root);
            view |= program[root].storage == Storage::Borrowed(Vec::new())
                && views_before.is_some_and(|first| root < first || is_free());
            if arrival.typed {
                facts.absorb(self.facts(source));
            }
        }
        self.learn(target, facts);
        let variable = &mut self.out.program[target];
        variable.storage = match (optional, view) {
            (true, _) => Storage::Optional,
            (false, true) => Storage::Borrowed(Vec::new()),
            (false, false) => Storage::Owned,
        };
        if let Key::Name(name) = key {
            variable.name = Some(name.to_owned());
        }
    }

    /// Ends the code of each arrival with its jump.
    pub(super) fn jump_from(&mut self, arrivals: &[Resolved], label: Label, targets: &[Var]) {
        for arrival in arrivals.iter().filter(|_| !matches!(self.target, crate::Target::Check { .. })) {
            if let Some(edge) = arrival.edge {
                self.frame.edges[edge].push(Statement::Jump { label, transfers: transfers(targets, &arrival.sources) });
            }
        }
    }
}

pub(super) fn transfers(targets: &[Var], sources: &[Option<Var>]) -> Vec<Transfer> {
    targets.iter().zip(sources).map(|(&target, source)| Transfer { target, source: source.map(Into::into) }).collect()
}
