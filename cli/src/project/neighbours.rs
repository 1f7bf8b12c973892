//! The scripts near one that is checked. If one of them may run it, their variables may be there when it starts.

use super::package::listed;
use super::{Definitions, Files};
use crate::input::has_extension;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

/// The size in bytes of the largest script that is searched.
const LARGEST: u64 = 1 << 20;

/// Files by which Shiny and bookdown run a whole folder in one session.
const SESSIONS: [&str; 2] = ["global.R", "_bookdown.yml"];

/// The scripts in one folder and in the folder above it.
pub struct Neighbours {
    paths: Vec<PathBuf>,
    /// The text of those that may run others.
    runners: Vec<(PathBuf, String)>,
    is_one_session: bool,
    definitions: OnceLock<Arc<Definitions>>,
}

impl Neighbours {
    /// Those of `folder`, as far as they are inside `root`.
    pub fn of(folder: &Path, root: &Path) -> Self {
        let folders = || folder.ancestors().take(2).filter(|folder| folder.starts_with(root));
        let is_small = |path: &Path| path.metadata().is_ok_and(|file| file.is_file() && file.len() <= LARGEST);
        let is_script = |path: &PathBuf| has_extension(path, &["r", "rmd", "qmd"]) && is_small(path);
        let paths: Vec<PathBuf> = folders().flat_map(listed).filter(is_script).collect();
        let runner = |path: &PathBuf| {
            let text = String::from_utf8_lossy(&std::fs::read(path).ok()?).into_owned();
            let runs = ["source(", "source)", "child", "{{< include", "render("].iter().any(|word| text.contains(word));
            runs.then(|| (path.clone(), text))
        };
        let is_one_session = folders().any(|folder| SESSIONS.iter().any(|name| folder.join(name).is_file()));
        Self { runners: paths.iter().filter_map(runner).collect(), paths, is_one_session, definitions: OnceLock::new() }
    }

    /// What they define, if any of them may run the script at `path`.
    pub fn before(&self, path: &Path, files: &Files) -> Option<Arc<Definitions>> {
        let name = path.file_name()?.to_string_lossy();
        let runs_it = |(runner, text): &(PathBuf, String)| {
            runner != path && (text.contains(&*name) || text.contains("list.files(") && text.contains("source"))
        };
        let read = || {
            let mut definitions = Definitions::default();
            self.paths.iter().filter_map(|path| files.script(path)).for_each(|file| definitions.add(&file, false));
            Arc::new(definitions)
        };
        (self.is_one_session || self.runners.iter().any(runs_it)).then(|| self.definitions.get_or_init(read).clone())
    }
}
