//! What is checked by itself: a script, or one example from a file.

use crate::input::examples::{self, Example};
use crate::input::{Input, Script, is_help_page};
use crate::project::{Files, Standing, Surroundings};
use std::sync::Arc;

/// The code that a unit is about.
pub struct Subject<'a> {
    /// The position of its file on the command line.
    pub rank: usize,
    /// Its file.
    pub file: Arc<Script>,
    /// The example, unless the whole file is meant.
    pub example: Option<Example>,
    /// Where the file stands.
    pub surroundings: Surroundings<'a>,
}

impl<'a> Subject<'a> {
    /// All of `file`, which was read from `input`.
    pub fn of_script(input: &Input, file: Arc<Script>, files: &'a Files) -> Self {
        Self { rank: 0, file, example: None, surroundings: Surroundings::of(input, files) }
    }

    /// The script itself, unless it is a help page, and the examples in it.
    pub fn all(rank: usize, input: &Input, file: &Arc<Script>, files: &'a Files) -> Vec<Self> {
        let whole = Self { rank, ..Self::of_script(input, file.clone(), files) };
        let is_page = matches!(input, Input::File(path) if is_help_page(path));
        let examples = match whole.standing() {
            _ if is_page => examples::of_help_page(file),
            Standing::Member => examples::of_comments(file),
            _ => Vec::new(),
        };
        let surroundings = whole.surroundings.clone();
        let of_example =
            |example| Self { rank, file: file.clone(), example: Some(example), surroundings: surroundings.clone() };
        (!is_page).then_some(whole).into_iter().chain(examples.into_iter().map(of_example)).collect()
    }

    /// How it sees the package that it is in.
    pub fn standing(&self) -> Standing {
        match (&self.example, &self.surroundings.package, &self.surroundings.path) {
            (Some(_), ..) => Standing::Example,
            (None, Some(package), Some(path)) => package.standing(path),
            _ => Standing::Outside,
        }
    }
}
