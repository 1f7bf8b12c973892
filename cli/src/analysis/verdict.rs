//! A failed verdict, as rustc prints it, to diagnostics in the catalogue's words.

use super::hints::hint;
use super::term::Term;
use super::{Call, Diagnostic, Kind};
use crate::input::Script;
use rshape::__private::catalogue;
use rshape_translate::Site;

/// Reads verdicts about one script.
pub struct Reader<'a> {
    /// The script.
    pub script: &'a Script,
    /// Its operations.
    pub sites: &'a [Site],
}

impl<'a> Reader<'a> {
    /// The faults in the `verdict` on the operation numbered `site`; `None` if it is not a verdict.
    pub fn faults(&self, site: usize, verdict: &Term) -> Option<Vec<Diagnostic>> {
        let mut found = Vec::new();
        self.walk(verdict, self.sites.get(site)?, &mut Vec::new(), &mut found)?;
        Some(found)
    }

    fn walk(
        &self,
        verdict: &Term,
        site: &'a Site,
        callers: &mut Vec<&'a Site>,
        found: &mut Vec<Diagnostic>,
    ) -> Option<()> {
        match verdict.parts() {
            ("And", both) => both.iter().try_for_each(|part| self.walk(part, site, callers, found))?,
            ("Located", [_, inner, verdict]) => {
                callers.push(site);
                self.walk(verdict, self.sites.get(inner.name.parse::<usize>().ok()?)?, callers, found)?;
                callers.pop();
            }
            _ => {
                let fault = self.fault(verdict, site, callers)?;
                // One call may reach the same fault by many ways, and one of them is enough.
                if !found.iter().any(|other| {
                    (other.caret, &other.message, &other.detail) == (fault.caret, &fault.message, &fault.detail)
                }) {
                    found.push(fault);
                }
            }
        }
        Some(())
    }

    fn fault(&self, verdict: &Term, site: &Site, callers: &[&Site]) -> Option<Diagnostic> {
        let entry = catalogue().find(|entry| entry.name == verdict.name)?;
        let fill = |template: &str| {
            entry.values.iter().zip(&verdict.arguments).fold(template.to_owned(), |text, (name, value)| {
                let value = value.number().map_or_else(|| value.name.to_owned(), |number| number.to_string());
                text.replace(&format!("{{{name}}}"), &value)
            })
        };
        // A function that is checked by itself, with unknown arguments, has no call to show.
        let calls = callers.iter().rev().filter(|call| !is_definition(self.script.at(call.place)));
        let fault = Diagnostic {
            entry: Some(entry.entry.to_owned()),
            detail: Some(fill(entry.label)),
            caret: Some(site.caret),
            calls: calls.map(|call| Call { function: call.operation.clone(), place: call.place }).collect(),
            ..Diagnostic::new(Kind::of_entry(entry.entry), fill(entry.message))
        };
        Some(Diagnostic { hint: hint(&fault, site, self.script), ..fault })
    }
}

fn is_definition(text: &str) -> bool {
    text.split_once('(').is_some_and(|(head, _)| matches!(head.trim_end(), "function" | "\\"))
}
