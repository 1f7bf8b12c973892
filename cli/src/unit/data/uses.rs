//! Which code uses what was read from a file, so that an error can name the file. Variables go by their names alone.

use rshape_translate::syntax::{Expr, ExprKind, Place};
use rshape_translate::walk;
use std::collections::{BTreeMap, BTreeSet};

/// The calls that read files and the variables that depend on them, each with the names of those files.
#[derive(Clone, Default)]
pub struct DataUses(BTreeMap<Place, BTreeSet<String>>);

impl DataUses {
    /// Notes that the call at `place` may read `file`.
    pub(super) fn add(&mut self, place: Place, file: String) {
        self.0.entry(place).or_default().insert(file);
    }

    /// Adds each use of a variable whose value depends on a file.
    pub(super) fn spread(mut self, program: &[Expr]) -> Self {
        let all = || program.iter().flat_map(walk::everything);
        let mut variables: BTreeMap<&str, BTreeSet<String>> = BTreeMap::new();
        loop {
            let before = variables.clone();
            for (name, value) in all().filter_map(assignment) {
                let files = walk::everything(value)
                    .filter_map(|part| self.0.get(&part.place).or_else(|| variables.get(walk::name(part)?)));
                let files: Vec<String> = files.flatten().cloned().collect();
                variables.entry(name).or_default().extend(files);
            }
            if variables == before {
                break;
            }
        }
        self.0.extend(all().filter_map(|expr| Some((expr.place, variables.get(walk::name(expr)?)?.clone()))));
        self
    }

    /// The note for a fault in the code at `places`, if that uses any file.
    pub fn note(&self, places: &[Place]) -> Option<String> {
        let is_within = |at: &Place| places.iter().any(|place| place.start <= at.start && at.end <= place.end);
        let files: BTreeSet<&str> =
            self.0.iter().filter(|(at, _)| is_within(at)).flat_map(|(_, files)| files).map(String::as_str).collect();
        let files = Vec::from_iter(files).join(" or ");
        (!files.is_empty()).then(|| format!("this rests on the columns and rows that {files} has now"))
    }
}

/// The variable that `expr` sets, and what from.
fn assignment(expr: &Expr) -> Option<(&str, &Expr)> {
    match &expr.kind {
        ExprKind::Assign { target, value, .. } => Some((walk::assigned_variable(target)?, value)),
        ExprKind::For { variable, sequence, .. } => Some((variable, sequence)),
        _ => None,
    }
}
