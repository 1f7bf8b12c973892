//! What a package imports and exports, from its `NAMESPACE` and `DESCRIPTION`.

use crate::input::Script;
use regex_lite::Regex;
use rshape_translate::syntax::Place;
use rshape_translate::walk;
use std::collections::HashSet;
use std::sync::Arc;

/// The packages that R starts with.
const ATTACHED: [&str; 8] = ["R", "base", "stats", "utils", "graphics", "grDevices", "methods", "datasets"];

/// Another package whose functions are in sight.
pub struct Import {
    /// Its name.
    pub package: String,
    /// The file that says so.
    pub file: Arc<Script>,
    /// Where it does.
    pub place: Place,
}

/// The names that go in and out of a package.
#[derive(Default)]
pub struct Namespace {
    /// The packages that it takes everything from.
    pub imports: Vec<Import>,
    /// The names that it takes one by one, each with its package.
    pub imported: Vec<(String, String)>,
    exports: HashSet<String>,
    patterns: Vec<Regex>,
}

impl Namespace {
    /// Reads the two files. A package without the first exports everything.
    pub fn read(directives: Option<&Arc<Script>>, description: &Arc<Script>) -> Self {
        let mut namespace = Self::default();
        let depends = field(description, "Depends").unwrap_or_default();
        for needed in description.at(depends).split(',') {
            namespace.import(needed.split('(').next().unwrap_or_default().trim(), description, depends);
        }
        let Some(file) = directives else {
            namespace.patterns.extend(Regex::new(""));
            return namespace;
        };
        for directive in file.parse().unwrap_or_default().iter().flat_map(walk::everything) {
            let Some((name, arguments)) = walk::call(directive) else { continue };
            let mut words = arguments.iter().filter_map(walk::word);
            match name {
                "export" => namespace.exports.extend(words.map(str::to_owned)),
                "exportPattern" => namespace.patterns.extend(words.flat_map(Regex::new)),
                "import" => words.for_each(|package| namespace.import(package, file, directive.place)),
                "importFrom" | "importMethodsFrom" => {
                    if let Some(package) = words.next().filter(|package| !ATTACHED.contains(package)) {
                        namespace.imported.extend(words.map(|name| (name.to_owned(), package.to_owned())));
                    }
                }
                _ => {}
            }
        }
        namespace
    }

    fn import(&mut self, package: &str, file: &Arc<Script>, place: Place) {
        if !package.is_empty() && !ATTACHED.contains(&package) {
            self.imports.push(Import { package: package.to_owned(), file: file.clone(), place });
        }
    }

    /// Whether `library()` brings this name of the package into sight.
    pub fn exports(&self, name: &str) -> bool {
        self.exports.contains(name) || self.patterns.iter().any(|pattern| pattern.is_match(name))
    }
}

/// The value of a field of `DESCRIPTION`, which goes on over indented lines.
pub fn field(description: &Script, name: &str) -> Option<Place> {
    let (text, label) = (&description.text, format!("{name}:"));
    let (at, _) = text.match_indices(&label).find(|&(at, _)| description.lines.around(at).start == at)?;
    let value = text[at + label.len()..].trim_start_matches([' ', '\t']);
    let mut breaks = value.match_indices('\n').map(|(at, _)| at);
    let length = breaks.find(|at| !value[at + 1..].starts_with([' ', '\t'])).unwrap_or(value.len());
    Some(Place { start: text.len() - value.len(), end: text.len() - value.len() + length })
}
