//! The state of emitting one Rust function.

use super::{names, types};
use crate::ssa::{Label, Program, Step, Var};
use std::collections::{HashMap, HashSet};

/// The names and labels that a function has used so far.
pub(super) struct Code<'a> {
    pub(super) program: &'a Program,
    /// Whether each variable has a witness of its own, rather than one for any value.
    pub(super) typed: bool,
    pub(super) in_function: bool,
    /// Whether operations are calls here, rather than inlined.
    pub(super) is_compact: bool,
    /// The types that no step computes, in the order of their witnesses.
    constants: Vec<String>,
    constant_index: HashMap<String, usize>,
    /// The open joins, from the outermost.
    pub(super) joins: Vec<Label>,
    pub(super) loops: Vec<Label>,
    /// How many joins were open when each view was made.
    pub(super) view_depths: HashMap<Var, usize>,
    witnessed: HashSet<Var>,
    pub(super) used_labels: HashSet<Label>,
    pub(super) used_holders: HashSet<Var>,
}

impl<'a> Code<'a> {
    pub(super) fn new(program: &'a Program, typed: bool) -> Self {
        Self {
            program,
            typed,
            in_function: false,
            is_compact: false,
            constants: Vec::new(),
            constant_index: HashMap::new(),
            joins: Vec::new(),
            loops: Vec::new(),
            view_depths: HashMap::new(),
            witnessed: HashSet::new(),
            used_labels: HashSet::new(),
            used_holders: HashSet::new(),
        }
    }

    /// The Rust variable that carries the type of `var`.
    pub(super) fn witness(&mut self, var: Var) -> String {
        let ty = match types::fixed(self.program, var) {
            Some(ty) => ty,
            None if self.typed => {
                self.witnessed.insert(var);
                return names::witness(var);
            }
            None => "r::AnyValue".to_owned(),
        };
        let index = self.constant_index.entry(ty).or_insert_with_key(|ty| {
            self.constants.push(ty.clone());
            self.constants.len() - 1
        });
        format!("k{index}")
    }

    /// The results of `steps` whose witnesses have been used so far.
    pub(super) fn exported(&self, steps: &[Step]) -> Vec<Var> {
        steps.iter().map(|step| step.out).filter(|out| self.witnessed.contains(out)).collect()
    }

    /// Defines the witnesses that no step computes.
    pub(super) fn constants(&self) -> String {
        self.constants.iter().enumerate().map(|(index, ty)| format!("let k{index} = r::ty::<{ty}>();\n")).collect()
    }

    pub(super) fn name(&self, var: Var) -> String {
        names::value(self.program, var)
    }

    /// The name of a method of witnesses that has a compact form.
    pub(super) fn method(&self, name: &str) -> String {
        format!("{}{name}", if self.is_compact { "compact_" } else { "" })
    }

    /// Names a variable that is being defined.
    pub(super) fn declare(&mut self, var: Var) -> String {
        self.view_depths.insert(var, self.joins.len());
        self.name(var)
    }
}
