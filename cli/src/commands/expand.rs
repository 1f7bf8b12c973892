//! `rshape expand`.

use crate::analysis::{Analysis, Kind};
use crate::arguments::ScriptOptions;
use crate::outcome::{Failure, Status};
use crate::progress::announce;
use crate::project::Files;
use crate::report::{print, remark, text};
use crate::unit::{Reach, Subject, Unit};
use rshape_translate::Target;

/// Prints the crate that `run` compiles or, for a script that cannot be run, the one that `check` does.
pub fn expand(options: &ScriptOptions) -> Result<Status, Failure> {
    let (input, files) = (super::input(options), Files::new(&options.common, &[]));
    let subject = Subject::of_script(&input, files.input(&input)?, &files);
    let (mut analysis, mut tokens) = Analysis::translate(subject.file.clone(), Target::Run);
    if matches!(analysis.status(), Status::Fault | Status::Unsupported)
        && let Ok(unit) = Unit::new(&subject, Reach::Far)
    {
        announce("this script cannot be run, so this is the Rust that `check` compiles");
        (analysis, tokens) = Analysis::translate_unit(&unit, false);
        analysis.diagnostics.retain(|found| found.kind != Kind::Unsupported);
    }
    if let Some(tokens) = tokens {
        print(&prettyplease::unparse(&syn::parse2(tokens).map_err(Failure::cannot("format the Rust"))?))?;
    }
    remark(&text::diagnostics(&analysis));
    Ok(analysis.status())
}
