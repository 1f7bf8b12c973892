//! A pattern of paths, in the manner of `.gitignore`.

use glob::MatchOptions;
use std::path::Path;

/// A glob over the paths within a project.
pub struct Pattern(glob::Pattern);

impl Pattern {
    /// Reads a pattern, or says what is wrong with it.
    pub fn new(text: &str) -> Result<Self, &'static str> {
        let parts: Vec<&str> = text.split('/').filter(|part| !["", "."].contains(part)).collect();
        match text {
            _ if parts.is_empty() => Err("it names no file or folder"),
            _ if parts.contains(&"..") => Err("it must stay within the folder of this file"),
            _ if text.starts_with('!') => Err("a path cannot be taken back in with `!`"),
            _ if text.contains('\\') => Err("write `/` between folders, on Windows too"),
            _ => {
                // A bare name, such as `old` or `*.Rmd`, matches at any depth.
                let start = if text.trim_end_matches('/').contains('/') { "" } else { "**/" };
                glob::Pattern::new(&format!("{start}{}", parts.join("/"))).map(Self).map_err(|error| error.msg)
            }
        }
    }

    /// Whether it matches `path`, which is relative to the project, or a folder that holds it.
    pub fn covers(&self, path: &Path) -> bool {
        let options = MatchOptions { require_literal_separator: true, ..MatchOptions::new() };
        let mut paths = path.ancestors().filter(|path| !path.as_os_str().is_empty());
        paths.any(|path| self.0.matches_with(&path.to_string_lossy(), options))
    }
}

#[cfg(test)]
mod tests {
    use super::Pattern;

    #[test]
    fn a_bare_name_matches_anywhere_and_a_path_from_the_top() {
        let paths = ["a.R", "old/a.R", "R/old/b.R", "R/a.R", "R/c.Rmd"];
        for (pattern, expected) in [
            ("old", &["old/a.R", "R/old/b.R"][..]),
            ("old/", &["old/a.R", "R/old/b.R"]),
            ("/old", &["old/a.R"]),
            ("./a.R", &["a.R"]),
            ("*.Rmd", &["R/c.Rmd"]),
            ("R/*.R", &["R/a.R"]),
            ("R/**/*.R", &["R/old/b.R", "R/a.R"]),
            ("R/**", &["R/old/b.R", "R/a.R", "R/c.Rmd"]),
            ("ol", &[]),
        ] {
            let covers = |path: &&str| Pattern::new(pattern).unwrap().covers(path.as_ref());
            assert_eq!(paths.into_iter().filter(covers).collect::<Vec<_>>(), expected, "{pattern}");
        }
    }
}
