//! The state of emitting a whole program. The other files each add its methods for one part of the Rust.

use super::names::Names;
use crate::passes::quick::Plans;
use crate::ssa::{Language, Program, SiteId};
use crate::translation::{Host, Target};
use std::cell::Cell;
use std::collections::BTreeSet;

pub(super) struct Emitter<'a> {
    pub(super) program: &'a Program,
    pub(super) source: &'a str,
    pub(super) target: Target,
    pub(super) host: &'a dyn Host,
    pub(super) names: Names,
    pub(super) plans: Plans<'a>,
    /// How many operations a script has had inlined so far.
    pub(super) inlined: Cell<usize>,
    /// Whether the type of some list of arguments has names.
    pub(super) has_labels: bool,
    /// The name and the items of the glossary.
    pub(super) glossary: (&'static str, String),
    /// The R lines that errors may have to name, where there are no spans to show them.
    pub(super) lines: BTreeSet<u32>,
    /// The operations that have something for rustc to point at, each with the item that stands for its function.
    pub(super) blamed: BTreeSet<(String, SiteId)>,
}

impl<'a> Emitter<'a> {
    pub(super) fn new(program: &'a Program, source: &'a str, target: Target, host: &'a dyn Host) -> Self {
        let has_labels = program.bodies().flat_map(|body| &body.steps).any(|step| step.is(Language::Label));
        Self {
            has_labels,
            glossary: if matches!(target, Target::Macro { .. }) {
                super::glossary::glossary(program)
            } else {
                Default::default()
            },
            program,
            source,
            target,
            host,
            names: Names::new(program),
            plans: Plans::of(program),
            inlined: Cell::new(0),
            lines: BTreeSet::new(),
            blamed: BTreeSet::new(),
        }
    }

    pub(super) fn is_macro(&self) -> bool {
        matches!(self.target, Target::Macro { .. })
    }
}
