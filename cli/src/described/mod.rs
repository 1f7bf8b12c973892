//! The signature files: those that come with the command, and a project's own.

use crate::outcome::Failure;
use rshape_translate::signature::described::Descriptions;
use rshape_translate::syntax::Lines;
use std::sync::{Arc, LazyLock};

/// The files that come with the command.
const SHIPPED: [(&str, &str); 8] = [
    ("base.rsig", include_str!("base.rsig")),
    ("datasets.rsig", include_str!("datasets.rsig")),
    ("distributions.rsig", include_str!("distributions.rsig")),
    ("graphics.rsig", include_str!("graphics.rsig")),
    ("mass.rsig", include_str!("mass.rsig")),
    ("packages.rsig", include_str!("packages.rsig")),
    ("stats.rsig", include_str!("stats.rsig")),
    ("utils.rsig", include_str!("utils.rsig")),
];

/// What the shipped files say.
pub fn shipped() -> Arc<Descriptions> {
    static READ: LazyLock<Arc<Descriptions>> =
        LazyLock::new(|| read(Descriptions::default(), SHIPPED).expect("the tests read every shipped file"));
    READ.clone()
}

/// What the shipped files say, and then these, each given by its name and its text.
pub fn with_files(files: &[(String, String)]) -> Result<Arc<Descriptions>, Failure> {
    if files.is_empty() {
        return Ok(shipped());
    }
    read(Descriptions::clone(&shipped()), files.iter().map(|(name, text)| (&**name, &**text)))
}

fn read<'a>(
    mut all: Descriptions,
    files: impl IntoIterator<Item = (&'a str, &'a str)>,
) -> Result<Arc<Descriptions>, Failure> {
    for (name, text) in files {
        all.add(text).map_err(|problem| {
            let (line, column) = Lines::new(text).position(problem.place.start);
            Failure { message: format!("{name}:{line}:{column}: {}", problem.message), hint: problem.hint }
        })?;
    }
    Ok(Arc::new(all))
}
