//! The chunk options that decide whether a chunk runs, whichever way they are written.

use std::collections::BTreeMap;

/// The options that bring in code from elsewhere.
const IMPORTS: [&str; 4] = ["child", "code", "file", "ref.label"];

/// The options that say whether and how the chunk's own code runs.
const CONTROLS: [&str; 4] = ["eval", "error", "engine", "opts.label"];

/// How a chunk takes part when the document is rendered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// It runs.
    Code,
    /// It never runs as R.
    Skipped,
    /// It may not run (`eval = flag`), or may fail without harm (`error = TRUE`).
    Tolerated,
    /// It runs code that is written elsewhere or inline, which may change any variable.
    Unseen,
}

/// The value of an option, as far as the text shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// `NULL`.
    Null,
    /// `TRUE` or `FALSE`.
    Truth(bool),
    /// A string.
    Text(String),
    /// Anything else, or what only a run can tell.
    Unknown,
}

/// The options in force: for each its value, and where that was set, in words.
#[derive(Clone, Default)]
pub struct Options(BTreeMap<&'static str, (Value, String)>);

impl Options {
    /// Sets an option if it is one that matters. As in knitr, `ref-label` is `ref.label`.
    pub fn set(&mut self, name: &str, value: Value, origin: impl FnOnce() -> String) {
        let name = name.replace('-', ".");
        if let Some(known) = IMPORTS.into_iter().chain(CONTROLS).chain(["label"]).find(|&known| known == name) {
            self.0.insert(known, (value, origin()));
        }
    }

    /// Sets an option that may also keep its value, as under an `if`.
    pub fn perhaps_set(&mut self, name: &str, value: Value, origin: impl FnOnce() -> String) {
        if self.value(name) != value {
            self.set(name, Value::Unknown, origin);
        }
    }

    /// Takes up options that do not parse: each one that `text` names may have any value.
    pub fn doubt(&mut self, text: &str, line: usize) {
        for word in text.split(|next: char| !next.is_alphanumeric() && !"._-".contains(next)) {
            self.set(word, Value::Unknown, || format!("options that cannot be read, on line {line}"));
        }
    }

    /// What a chunk inherits from these settings for the whole document.
    pub fn inherited(&self) -> Self {
        let mut own = self.clone();
        own.0.retain(|name, _| CONTROLS.contains(name));
        own
    }

    /// The value of an option, or its default.
    pub fn value(&self, name: &str) -> Value {
        match (self.0.get(name), name) {
            (Some((value, _)), _) => value.clone(),
            (None, "eval" | "error") => Value::Truth(name == "eval"),
            (None, _) => Value::Null,
        }
    }

    /// The role of a chunk with these options and, unless it simply runs, the option that decides so.
    pub fn role(&self) -> (Role, Option<String>) {
        let role_by = |name: &str, value: &Value| match (name, value) {
            ("eval", Value::Truth(false)) => Role::Skipped,
            ("engine", Value::Text(engine)) if !engine.eq_ignore_ascii_case("r") => Role::Skipped,
            ("eval", Value::Truth(true)) | ("error", Value::Truth(false)) => Role::Code,
            ("engine", Value::Text(_)) | ("label", _) => Role::Code,
            (_, Value::Null) if name != "eval" => Role::Code,
            _ if IMPORTS.contains(&name) => Role::Unseen,
            _ => Role::Tolerated,
        };
        let strongest = [Role::Skipped, Role::Unseen, Role::Tolerated].into_iter().find_map(|role| {
            let (_, (_, origin)) = self.0.iter().find(|(name, (value, _))| role_by(name, value) == role)?;
            Some((role, Some(origin.clone())))
        });
        strongest.unwrap_or((Role::Code, None))
    }
}
