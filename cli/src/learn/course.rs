//! The book and its exercises, as the command carries them.

use crate::outcome::Failure;
use serde::Deserialize;
use std::path::Path;
use std::sync::LazyLock;

/// Each file under `docs/`, with its path from there.
pub static BOOK: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/book.rs"));

/// The file that says how each exercise is checked.
pub const CHECKS: &str = "exercises/checks.toml";

/// An entry of [`CHECKS`].
#[derive(Deserialize, PartialEq)]
pub struct Exercise {
    /// Such as `01_recycling`.
    pub name: String,
    /// The file in `course/` that teaches it.
    pub chapter: String,
    /// A nudge.
    pub hint: String,
    /// Statements that must compile and run.
    pub check: String,
    /// What must not compile.
    #[serde(default)]
    pub refused: Vec<Refused>,
}

/// Statements that a right answer makes rustc refuse.
#[derive(Deserialize, PartialEq)]
pub struct Refused {
    /// The statements.
    pub code: String,
    /// Words that the error's headline must hold.
    #[serde(default)]
    pub says: String,
}

impl Exercise {
    /// Its file, in the book and in the learner's folder.
    pub fn path(&self) -> String {
        format!("exercises/{}.rs", self.name)
    }

    /// Its text, as it is given.
    pub fn given(&self) -> &'static str {
        file(&self.path())
    }

    /// The text of a right answer.
    pub fn solution(&self) -> &'static str {
        file(&format!("solutions/{}.rs", self.name))
    }

    /// The heading of its chapter.
    pub fn chapter_title(&self) -> &'static str {
        file(&format!("course/{}", self.chapter)).lines().next().unwrap_or_default().trim_start_matches("# ")
    }
}

fn file(path: &str) -> &'static str {
    BOOK.iter().find(|(name, _)| *name == path).map_or("", |(_, text)| text)
}

/// The exercises, in order.
pub fn all() -> &'static [Exercise] {
    #[derive(Deserialize)]
    struct Checks {
        exercise: Vec<Exercise>,
    }
    static ALL: LazyLock<Checks> = LazyLock::new(|| toml::from_str(file(CHECKS)).expect("the tests read this file"));
    &ALL.exercise
}

/// The exercise that `7`, `count`, `07_count` or `exercises/07_count.rs` stands for.
pub fn find(wanted: &str) -> Result<&'static Exercise, Failure> {
    let stem = Path::new(wanted).file_stem().and_then(|stem| stem.to_str()).unwrap_or(wanted);
    let is_wanted = |exercise: &&Exercise| {
        let (number, word) = exercise.name.split_once('_').unwrap_or_default();
        stem == exercise.name || stem == word || stem.trim_start_matches('0') == number.trim_start_matches('0')
    };
    all().iter().find(is_wanted).ok_or_else(|| {
        Failure::new(format!("there is no exercise {wanted:?}"))
            .hint(format!("give a number from 1 to {}, or a name from `rshape learn list`", all().len()))
    })
}
