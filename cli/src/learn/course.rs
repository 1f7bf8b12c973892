//! The book and its exercises, as the command carries them.

use crate::outcome::Failure;
use serde::Deserialize;
use std::path::Path;
use std::sync::LazyLock;

/// Each file under `docs/`, with its path from there.
pub static BOOK: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/book.rs"));

/// The file that says how each exercise is checked.
pub const CHECKS: &str = "exercises/checks.toml";

/// The modules that the proof exercises declare. An answer is checked against these, not against the learner's copies.
pub const MODULES: [&str; 2] = ["exercises/proof.rs", "exercises/lemmas.rs"];

/// An entry of [`CHECKS`].
#[derive(Deserialize, PartialEq)]
pub struct Exercise {
    /// Such as `01_recycling`.
    pub name: String,
    /// The file in `course/` that teaches it.
    pub chapter: String,
    /// A nudge.
    pub hint: String,
    /// What an answer may use.
    #[serde(default)]
    pub rules: Rules,
    /// Code that an answer must hold.
    #[serde(default)]
    pub needs: Vec<String>,
    /// Whether a type error would give the answer away.
    #[serde(default)]
    pub conceals: bool,
    /// Statements that must compile and run.
    pub check: String,
    /// What must not compile.
    #[serde(default)]
    pub refused: Vec<Refused>,
}

/// What an answer may use.
#[derive(Clone, Copy, Default, Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
pub enum Rules {
    /// Safe Rust, with no cast at run time: the types must do the work.
    #[default]
    Types,
    /// Safe Rust, with checked casts such as `refine`.
    Casts,
    /// Only functions in `r_fn!` that are `#[proved]`, and have no way out but their result.
    Signature,
    /// Only code that surely ends, and cannot panic.
    Proof,
}

/// Statements that a right answer makes rustc refuse.
#[derive(Deserialize, PartialEq)]
pub struct Refused {
    /// The statements.
    pub code: String,
    /// What is false in them.
    pub because: String,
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

/// The text of a file in the book.
pub fn file(path: &str) -> &'static str {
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
            .hint("give a number or a name from `rshape learn list`")
    })
}
