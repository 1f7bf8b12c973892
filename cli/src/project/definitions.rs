//! The names that some files define together, and which of them surely mean one definition.

use crate::input::Script;
use rshape_translate::syntax::{Expr, ExprKind, Place};
use rshape_translate::{plain_classes, walk};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// A value whose text has more bytes than this is a table of data, and not worth its cost to each caller.
const LONGEST_VALUE: usize = 2000;

/// A statement that gives a name its only value.
#[derive(Clone)]
pub struct Definition {
    /// The file that it is in.
    pub file: Arc<Script>,
    /// The statement, with the comments before it and after it on its line.
    pub place: Place,
    /// Its turn among the others. Functions come first, since a value may call any of them.
    pub order: (bool, usize),
}

/// The top-level names of some files.
#[derive(Default)]
pub struct Definitions {
    /// `None` for a name that has several values, or one that cannot be seen.
    by_name: HashMap<String, Option<Definition>>,
    /// The names that `<<-` changes somewhere, or that S3 or S4 dispatch may lead elsewhere.
    unsure: HashSet<String>,
    /// The generics that have a method for plain values.
    generics: HashSet<String>,
    /// Whether some code could not be read, and so may define any name.
    pub is_partial: bool,
    count: usize,
}

impl Definitions {
    /// Takes up a file. Unless it `is_followed`, its names are known but not their values.
    pub fn add(&mut self, file: &Arc<Script>, is_followed: bool) {
        let Ok(program) = file.parse() else {
            self.is_partial = true;
            let assigned = file.code.lines().filter_map(|line| Some(line.split_once(['<', '='])?.0.trim_end()));
            return assigned.for_each(|name| self.add_unknown(name.trim_matches(['`', '"', '\''])));
        };
        let mut start = 0;
        for statement in &program {
            let rest = &file.code[statement.place.end..file.lines.around(statement.place.end).end];
            let is_last = rest.trim_start_matches([' ', '\t', ';']).chars().next().is_none_or(|next| next == '#');
            let end = statement.place.end + if is_last { rest.len() } else { rest.find(';').map_or(0, |at| at + 1) };
            self.add_statement(statement, is_followed.then_some(file), Place { start, end });
            start = end;
        }
    }

    fn add_statement(&mut self, statement: &Expr, file: Option<&Arc<Script>>, place: Place) {
        let (mut names, mut value) = (Vec::new(), statement);
        while let ExprKind::Assign { target, value: inner, outer: false, .. } = &value.kind
            && let Some(name) = walk::name(target)
        {
            names.push(name);
            value = inner;
        }
        let is_value = !matches!(value.kind, ExprKind::Function { .. });
        self.count += 1;
        let definition = file.filter(|_| !is_value || value.place.end - value.place.start <= LONGEST_VALUE);
        let definition = definition.map(|file| Definition { file: file.clone(), place, order: (is_value, self.count) });
        for name in names {
            self.by_name.entry(name.to_owned()).and_modify(|old| *old = None).or_insert_with(|| definition.clone());
            let generics = plain_classes().filter_map(|class| name.strip_suffix(class)?.strip_suffix('.'));
            self.generics.extend(generics.filter(|name| name.starts_with(char::is_alphabetic)).map(str::to_owned));
        }
        walk::assignments(value).into_iter().for_each(|(name, _)| self.add_unknown(name));
        walk::everything(value).for_each(|expr| self.add_changes(expr));
    }

    /// Takes up what changes a name from afar.
    fn add_changes(&mut self, expr: &Expr) {
        match (&expr.kind, walk::any_call(expr)) {
            (ExprKind::Assign { target, outer: true, .. }, _) => {
                self.unsure.extend(walk::assigned_variable(target).map(str::to_owned));
            }
            (_, Some((function, [first, ..]))) if let Some(name) = first.value.as_ref().and_then(walk::string) => {
                match function {
                    "assign" | "delayedAssign" | "makeActiveBinding" | "assignInMyNamespace" | "setGeneric" => {
                        self.add_unknown(name)
                    }
                    "setMethod" => _ = self.unsure.insert(name.to_owned()),
                    _ => {}
                }
            }
            _ => {}
        }
    }

    /// Notes a name whose value cannot be seen.
    pub fn add_unknown(&mut self, name: &str) {
        self.by_name.insert(name.to_owned(), None);
    }

    /// Whether the files give `name` a meaning of their own.
    pub fn has(&self, name: &str) -> bool {
        self.by_name.contains_key(name) || self.generics.contains(name)
    }

    /// The one definition that `name` always means.
    pub fn get(&self, name: &str) -> Option<&Definition> {
        self.by_name.get(name)?.as_ref().filter(|_| !self.unsure.contains(name))
    }
}
