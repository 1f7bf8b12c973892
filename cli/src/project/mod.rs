//! The settings of a project, in its `rshape.toml`.

mod pattern;

use crate::input::read_text;
use crate::outcome::Failure;
use pattern::Pattern;
use rshape_translate::syntax::Lines;
use serde::Deserialize;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use toml::Spanned;

/// The name of the file.
pub const SETTINGS: &str = "rshape.toml";

/// What the file may hold.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Settings {
    #[serde(default)]
    exclude: Vec<Spanned<String>>,
}

/// The projects met so far: the `exclude` patterns of each, by its folder. Each file is read once.
#[derive(Default)]
pub struct Projects(HashMap<PathBuf, Vec<Pattern>>);

impl Projects {
    /// Whether the nearest `rshape.toml` above `path` leaves it out.
    pub fn excludes(&mut self, path: &Path) -> Result<bool, Failure> {
        // A link counts where it lies, not where it leads.
        let real = match path.parent().zip(path.file_name()) {
            Some((folder, name)) => Path::new(".").join(folder).canonicalize().map(|folder| folder.join(name)),
            None => path.canonicalize(),
        };
        // What cannot be found is reported when it is read.
        let Ok(real) = real else { return Ok(false) };
        let Some(root) = real.ancestors().skip(1).find(|folder| is_root(folder)) else { return Ok(false) };
        if !self.0.contains_key(root) {
            self.0.insert(root.to_owned(), read(&root.join(SETTINGS))?);
        }
        let within = real.strip_prefix(root).unwrap_or(&real);
        Ok(self.0[root].iter().any(|pattern| pattern.covers(within)))
    }
}

/// Whether `folder` has settings of its own.
pub fn is_root(folder: &Path) -> bool {
    folder.join(SETTINGS).is_file()
}

fn read(file: &Path) -> Result<Vec<Pattern>, Failure> {
    let here = Path::new(".").canonicalize().unwrap_or_default();
    let name = file.strip_prefix(here).unwrap_or(file).display().to_string();
    let text = read_text(file, &name, None)?;
    let wrong = |offset: usize, message: &str| {
        let (line, column) = Lines::new(&text).position(offset.min(text.len()));
        Failure::new(format!("{name}:{line}:{column}: {message}"))
            .hint(r#"the file takes one key, as in: exclude = ["data-raw", "R/old-*.R"]"#)
    };
    let Settings { exclude } =
        toml::from_str(&text).map_err(|error| wrong(error.span().map_or(0, |span| span.start), error.message()))?;
    let patterns = exclude.iter().map(|text| {
        Pattern::new(text.get_ref())
            .map_err(|why| wrong(text.span().start, &format!("the pattern {:?} is not valid: {why}", text.get_ref())))
    });
    patterns.collect()
}
