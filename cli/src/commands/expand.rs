//! `rshape expand`.

use crate::analysis::{Analysis, Kind};
use crate::arguments::ScriptOptions;
use crate::outcome::{Failure, Status};
use crate::progress::announce;
use crate::report::{print, remark, text};
use rshape_translate::Target;

/// Prints the crate that `run` compiles or, for a script that cannot be run, the one that `check` does.
pub fn expand(options: &ScriptOptions) -> Result<Status, Failure> {
    let (mut analysis, mut tokens) = Analysis::translate(super::read(options)?, Target::Run);
    if matches!(analysis.status(), Status::Fault | Status::Unsupported) {
        announce("this script cannot be run, so this is the Rust that `check` compiles");
        (analysis, tokens) = Analysis::translate(analysis.script, Target::Check { reveal: false });
        analysis.diagnostics.retain(|found| found.kind != Kind::Unsupported);
    }
    if let Some(tokens) = tokens {
        print(&prettyplease::unparse(&syn::parse2(tokens).map_err(Failure::cannot("format the Rust"))?))?;
    }
    remark(&text::diagnostics(&analysis));
    Ok(analysis.status())
}
