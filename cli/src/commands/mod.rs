//! The subcommands.

mod check;
mod expand;
mod explain;
mod run;

use crate::arguments::ScriptOptions;
use crate::input::Input;
pub use {check::check, expand::expand, explain::explain, run::run};

fn input(ScriptOptions { file, common }: &ScriptOptions) -> Input {
    file.as_deref().map_or_else(|| Input::Code(common.code.join("\n")), Input::of_path)
}
