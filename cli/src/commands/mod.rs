//! The subcommands.

mod check;
mod expand;
mod explain;
mod run;

use crate::arguments::ScriptOptions;
use crate::input::{Input, Script};
use crate::outcome::Failure;
pub use {check::check, expand::expand, explain::explain, run::run};

fn read(ScriptOptions { file, common }: &ScriptOptions) -> Result<Script, Failure> {
    file.as_deref().map_or_else(|| Input::Code(common.code.join("\n")), Input::of_path).read(common.encoding)
}
