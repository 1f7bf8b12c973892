//! One mistake is one error, however many calls reach it and however many operations it upsets.

use super::diagnostic::{Diagnostic, Kind};
use crate::input::Script;
use rshape_translate::Site;
use std::collections::HashMap;

/// The entries of the faults that a matrix of the wrong shape causes wherever it is used.
const OF_EXTENTS: [&str; 5] =
    ["non-conformable-arrays", "non-conformable-product", "out-of-bounds", "bind-mismatch", "uneven-replacement"];

/// How many such faults a variable must be in to be taken for their cause. Two may well be two mistakes.
const FEWEST_USES: usize = 3;

/// The diagnostics, with each fault that repeats an earlier one turned into a note on that. They are in the text's order.
pub fn fold(diagnostics: Vec<Diagnostic>, sites: &[Site], script: &Script) -> Vec<Diagnostic> {
    let variables = |found: &Diagnostic| -> Vec<&(String, usize)> {
        let of_extents = found.entry.as_deref().is_some_and(|entry| OF_EXTENTS.contains(&entry));
        sites
            .iter()
            .filter(|site| of_extents && Some(site.caret) == found.caret)
            .flat_map(|site| &site.variables)
            .collect()
    };
    let operands: HashMap<_, _> = diagnostics.iter().map(|found| (found.caret, variables(found))).collect();
    let is_suspect =
        |variable: &&(String, usize)| operands.values().filter(|all| all.contains(variable)).count() >= FEWEST_USES;
    let mut groups: Vec<Group> = Vec::new();
    for found in diagnostics {
        let own: Vec<_> = variables(&found).into_iter().filter(is_suspect).collect();
        let is_again = |group: &Group| {
            found.kind == Kind::Fault && (group.first.caret, &group.first.entry) == (found.caret, &found.entry)
        };
        if let Some(group) = groups.iter_mut().find(|group| is_again(group)) {
            let outermost = |fault: &Diagnostic| fault.calls.last().map(|call| call.place);
            let is_news = outermost(&group.first).is_some() && outermost(&group.first) != outermost(&found);
            group.calls.extend(outermost(&found).filter(|_| is_news).map(|place| script.line(place)));
        } else if let Some(group) =
            groups.iter_mut().find(|group| own.iter().any(|variable| group.shared.contains(variable)))
        {
            group.shared.retain(|variable| own.contains(variable));
            group.uses.extend(found.caret.map(|place| script.line(place)));
        } else {
            groups.push(Group { first: found, shared: own, calls: Vec::new(), uses: Vec::new() });
        }
    }
    groups.into_iter().map(Group::finish).collect()
}

/// A fault and its repeats.
struct Group<'a> {
    first: Diagnostic,
    /// The variables that are operands of all of them.
    shared: Vec<&'a (String, usize)>,
    /// The lines of the other calls that reach it.
    calls: Vec<u32>,
    /// The lines of the other operations.
    uses: Vec<u32>,
}

impl Group<'_> {
    fn finish(Self { mut first, shared, calls, uses }: Self) -> Diagnostic {
        if !calls.is_empty() {
            first.notes.push(format!("it also fails when called from {}", lines(calls)));
        }
        if let (Some((name, _)), false) = (shared.first(), uses.is_empty()) {
            first.notes.push(format!("the shape of `{name}` does not fit on {} either", lines(uses)));
        }
        first
    }
}

fn lines(mut numbers: Vec<u32>) -> String {
    numbers.sort_unstable();
    numbers.dedup();
    format!(
        "line{} {}",
        if numbers.len() > 1 { "s" } else { "" },
        numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")
    )
}
