//! `rshape explain`.

use crate::analysis::Queue;
use crate::arguments::ScriptOptions;
use crate::input::Part;
use crate::outcome::{Failure, Status};
use crate::progress;
use crate::project::Files;
use crate::report::{one_line, print, remark, text};
use crate::unit::Subject;

/// How many characters of a statement are shown.
const WIDTH: usize = 60;

/// How many types of a statement are shown.
const MOST_TYPES: usize = 3;

/// Prints each statement with the type that rustc found for it, and then any faults.
pub fn explain(options: &ScriptOptions) -> Result<Status, Failure> {
    let (input, files) = (super::input(options), Files::new(&options.common, &[]));
    let subject = Subject::of_script(&input, files.input(&input)?, &files);
    subject.surroundings.descriptions()?;
    let analysis = {
        let _bar = progress::start("checking", 1);
        Queue::explain(subject, options.common.time_limit)?
    };
    let mut rows: Vec<_> = analysis
        .statements
        .iter()
        .filter(|(statement, types)| !types.is_empty() && analysis.script.part(statement.place) == Some(Part::Own))
        .map(|(statement, types)| (statement, either(types)))
        .collect();
    rows.sort_by_key(|(statement, _)| statement.place.start);
    let shown: Vec<String> = rows.iter().map(|(statement, _)| shorten(analysis.script.at(statement.place))).collect();
    let width = shown.iter().map(|code| code.chars().count()).max().unwrap_or(0);
    let digits = rows.last().map_or(0, |(last, _)| analysis.script.line(last.place).to_string().len());
    let lines = rows.iter().zip(&shown).map(|((statement, ty), code)| {
        let variable = statement.variable.as_ref().map(|name| one_line(name) + ": ").unwrap_or_default();
        format!("{:>digits$} | {code:width$}  # {variable}{ty}\n", analysis.script.line(statement.place))
    });
    print(&lines.collect::<String>())?;
    remark(&text::diagnostics(&analysis));
    Ok(analysis.status())
}

/// The types of a statement in a function that is called in several ways.
fn either(types: &[String]) -> String {
    let shown = &types[..types.len().min(MOST_TYPES)];
    shown.join(" or ") + if shown.len() < types.len() { " or ..." } else { "" }
}

fn shorten(statement: &str) -> String {
    let first: String = statement.lines().next().unwrap_or_default().chars().take(WIDTH).collect();
    one_line(first.trim_end()) + if first.len() < statement.len() { " ..." } else { "" }
}
