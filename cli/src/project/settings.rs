//! The settings of a project, in its `rshape.toml`.

use super::files::lying_at;
use super::pattern::Pattern;
use crate::described;
use crate::input::read_text;
use crate::outcome::Failure;
use rshape_translate::signature::described::Descriptions;
use rshape_translate::syntax::Lines;
use serde::Deserialize;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use toml::Spanned;

/// The name of the file.
pub const SETTINGS: &str = "rshape.toml";

/// What the file may hold.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Settings {
    exclude: Vec<Spanned<String>>,
    signatures: Vec<Spanned<PathBuf>>,
}

/// What the settings come to.
struct Project {
    excluded: Vec<Pattern>,
    descriptions: Arc<Descriptions>,
}

/// The projects met so far, by their folders. Each file is read once.
#[derive(Default)]
pub struct Projects(HashMap<PathBuf, Project>);

impl Projects {
    /// The nearest project that holds the absolute path `folder`, and its root.
    fn around<'a>(&mut self, folder: &'a Path) -> Result<Option<(&Project, &'a Path)>, Failure> {
        let Some(root) = folder.ancestors().find(|folder| is_root(folder)) else { return Ok(None) };
        if !self.0.contains_key(root) {
            self.0.insert(root.to_owned(), read(root)?);
        }
        Ok(Some((&self.0[root], root)))
    }

    /// Whether the nearest `rshape.toml` above `path` leaves it out.
    pub fn excludes(&mut self, path: &Path) -> Result<bool, Failure> {
        // What cannot be found is reported when it is read.
        let Some(real) = lying_at(path) else { return Ok(false) };
        let Some((project, root)) = self.around(real.parent().unwrap_or(&real))? else { return Ok(false) };
        let within = real.strip_prefix(root).unwrap_or(&real);
        Ok(project.excluded.iter().any(|pattern| pattern.covers(within)))
    }

    /// What the signature files say to the scripts in the absolute path `folder`.
    pub fn descriptions(&mut self, folder: &Path) -> Result<Arc<Descriptions>, Failure> {
        Ok(self.around(folder)?.map_or_else(described::shipped, |(project, _)| project.descriptions.clone()))
    }
}

/// Whether `folder` has settings of its own.
pub fn is_root(folder: &Path) -> bool {
    folder.join(SETTINGS).is_file()
}

fn read(root: &Path) -> Result<Project, Failure> {
    let here = Path::new(".").canonicalize().unwrap_or_default();
    let read_named = |file: &Path| {
        let name = file.strip_prefix(&here).unwrap_or(file).display().to_string();
        read_text(file, &name, None).map(|text| (name, text))
    };
    let (name, text) = read_named(&root.join(SETTINGS))?;
    let wrong = |offset: usize, message: &str| {
        let (line, column) = Lines::new(&text).position(offset.min(text.len()));
        Failure::new(format!("{name}:{line}:{column}: {message}"))
            .hint(r#"its keys are as in: exclude = ["data-raw", "R/old-*.R"] and signatures = ["mgcv.rsig"]"#)
    };
    let Settings { exclude, signatures } =
        toml::from_str(&text).map_err(|error| wrong(error.span().map_or(0, |span| span.start), error.message()))?;
    let patterns = exclude.iter().map(|text| {
        Pattern::new(text.get_ref())
            .map_err(|why| wrong(text.span().start, &format!("the pattern {:?} is not valid: {why}", text.get_ref())))
    });
    let files = signatures.iter().map(|path| match root.join(path.get_ref()) {
        file if file.is_file() => read_named(&file),
        _ => Err(wrong(path.span().start, &format!("there is no signature file {:?}", path.get_ref()))),
    });
    let excluded = patterns.collect::<Result<_, _>>()?;
    Ok(Project { excluded, descriptions: described::with_files(&files.collect::<Result<Vec<_>, _>>()?)? })
}
