//! R text to a core language to Rust tokens. Internal to rshape: nothing here is a stable interface.

pub mod base;
pub mod problem;
pub mod syntax;
mod translation;

pub use translation::{Host, Location, Site, Statement, Target, Translation, Unmodelled};

/// Where this crate's sources were when it was compiled.
pub const FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// Translates `program`, which was parsed from `source`.
pub fn translate(_program: &[syntax::Expr], _source: &str, _target: Target, _host: &dyn Host) -> Translation {
    let message = "not supported: the translator is not written yet".to_owned();
    let kind = problem::ProblemKind::Unsupported;
    let problem = problem::Problem { kind, message, hint: None, place: syntax::Place::default() };
    Translation { problems: vec![problem], ..Translation::default() }
}
