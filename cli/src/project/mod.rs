//! What surrounds a script: the settings in `rshape.toml`, the package, and the files that it names.

mod definitions;
mod files;
mod namespace;
mod neighbours;
mod package;
mod pattern;
mod settings;
mod surroundings;

pub use definitions::{Definition, Definitions};
pub use files::Files;
pub use package::{Package, Standing};
pub use settings::{Projects, SETTINGS, is_root};
pub use surroundings::Surroundings;
