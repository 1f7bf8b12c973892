//! The analysis of a unit in which nothing was found, in the form that the cache keeps. Most units are such, and
//! translating them again would be most of the time of a second check.

use super::Analysis;
use super::coverage::Operation;
use crate::unit::{Asked, Unit};
use rshape_translate::syntax::Place;
use rshape_translate::{Translation, Unmodelled};
use serde::{Deserialize, Serialize};

/// What became of the operations. Each starts with the two ends of its place.
#[derive(Serialize, Deserialize)]
pub struct Clean {
    asked: Asked,
    operations: Vec<(usize, usize, String, bool, Option<String>)>,
    unmodelled: Vec<(usize, usize, String)>,
}

impl Clean {
    /// All that `analysis` has to say, if that is no more than this.
    pub fn of(analysis: &Analysis, asked: Asked) -> Option<Self> {
        let operation =
            |one: &Operation| (one.place.start, one.place.end, one.name.clone(), one.is_reached, one.open.clone());
        (analysis.diagnostics.is_empty() && analysis.ignored.is_empty() && analysis.verdicts.is_empty()).then(|| Self {
            asked,
            operations: analysis.operations.iter().map(operation).collect(),
            unmodelled: analysis
                .unmodelled
                .iter()
                .map(|one| (one.place.start, one.place.end, one.what.clone()))
                .collect(),
        })
    }

    /// The analysis of `unit`, which has the fingerprint of the one that this was made from, unless the code around
    /// it has changed in a way that matters.
    pub fn restore(self, unit: &Unit) -> Option<Analysis> {
        let operation =
            |(start, end, name, is_reached, open)| Operation { place: Place { start, end }, name, is_reached, open };
        let unmodelled = |(start, end, what)| Unmodelled { place: Place { start, end }, what };
        unit.agrees_with(&self.asked).then(|| Analysis {
            operations: self.operations.into_iter().map(operation).collect(),
            unmodelled: self.unmodelled.into_iter().map(unmodelled).collect(),
            ..Analysis::new(unit.script.clone(), Translation::default()).0
        })
    }
}
