//! The names that may reach a unit from code that is not in it.

use super::Subject;
use crate::project::{Definitions, Package, Standing};
use rshape_translate::signature::described::Descriptions;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::Arc;

/// Questions about the code outside a unit, with their answers.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Asked {
    /// Whether it may define each name.
    pub(super) names: BTreeMap<String, bool>,
    /// Whether it imports from each package.
    pub(super) packages: BTreeMap<String, bool>,
}

/// What may have run before a unit.
pub struct Outside {
    package: Option<Arc<Package>>,
    scripts: Option<Arc<Definitions>>,
}

impl Outside {
    /// That of `subject`.
    pub fn of(subject: &Subject) -> Self {
        let is_script = subject.standing() == Standing::Outside;
        let scripts = is_script.then(|| subject.surroundings.predecessors()).flatten();
        Self { package: subject.surroundings.package.clone(), scripts }
    }

    fn imported(&self) -> impl Iterator<Item = &(String, String)> {
        self.package.iter().flat_map(|package| &package.namespace.imported)
    }

    /// Whether it may define `name`, in a way that `descriptions` do not tell.
    pub fn may_define(&self, name: &str, descriptions: &Descriptions) -> bool {
        let packaged = self.package.iter().flat_map(|package| [&package.definitions, &package.helpers]);
        let is_described = |from: &str| descriptions.function(name, |package| package == from).is_some();
        packaged.chain(self.scripts.as_deref()).any(|definitions| definitions.is_partial || definitions.has(name))
            || self.imported().any(|(imported, from)| imported == name && !is_described(from))
    }

    /// Whether `NAMESPACE` takes some function from `package`.
    pub fn imports(&self, package: &str) -> bool {
        self.imported().any(|(_, from)| from == package)
    }
}
