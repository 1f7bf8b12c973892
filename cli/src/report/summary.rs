//! The totals of a check.

use crate::analysis::{Kind, Proof, Report};
use crate::outcome::Status;

/// Counts over all the scripts.
#[derive(Default)]
pub struct Summary {
    /// Scripts, refused ones included.
    pub files: usize,
    /// Scripts that could not be checked.
    pub refused: usize,
    /// Faults reported.
    pub faults: usize,
    /// Faults silenced.
    pub ignored: usize,
    /// Operations whose rule the types decided.
    pub checked: usize,
    /// All other operations.
    pub unchecked: usize,
    /// Those of them that have a rule, which the types left open.
    pub open: usize,
    /// Functions with signatures that are proved, refuted and open.
    pub signatures: [usize; 3],
    /// The worst status.
    pub status: Status,
}

impl Summary {
    /// Counts one more script.
    pub fn add(&mut self, report: &Report) {
        self.files += 1;
        self.refused += usize::from(report.status() == Status::Refused);
        self.faults += report.diagnostics.iter().filter(|(_, found)| found.kind == Kind::Fault).count();
        self.ignored += report.ignored;
        self.checked += report.checked;
        self.unchecked += report.unchecked.len();
        self.open += report.unchecked.iter().filter(|passed| passed.is_open).count();
        for (_, verdict) in &report.verdicts {
            self.signatures[match verdict.proof {
                Proof::Proved => 0,
                Proof::Refuted(_) => 1,
                Proof::Open => 2,
            }] += 1;
        }
        self.status = self.status.max(report.status());
    }

    /// The totals in a sentence or two. Unless the unchecked operations `are_listed`, it says how to list them.
    pub fn sentence(&self, are_listed: bool) -> String {
        let Self { files, refused, faults, ignored, checked, unchecked, open, signatures, .. } = *self;
        let mut parts = Vec::new();
        if refused < files {
            let faults = if faults == 0 { "no faults".to_owned() } else { count(faults, "fault") };
            let ignored = if ignored == 0 { String::new() } else { format!(" ({ignored} ignored)") };
            parts.push(format!("{faults} in {}{ignored}", count(files - refused, "file")));
            let others = listed(&[(open, "left open"), (unchecked - open, "not modelled")]);
            let others = if others.is_empty() { others } else { format!(" ({others})") };
            parts.push(format!("checked {checked} of {}{others}", count(checked + unchecked, "operation")));
        }
        if let total @ 1.. = signatures.iter().sum() {
            let [proved, refuted, open] = signatures;
            parts.push(format!(
                "{}: {}",
                count(total, "signature"),
                listed(&[(proved, "proved"), (refuted, "refuted"), (open, "open")])
            ));
        }
        if refused > 0 {
            parts.push(format!("{} could not be checked", count(refused, "file")));
        }
        if unchecked + signatures[2] > 0 && !are_listed {
            parts.push("--verbose lists what was not checked".to_owned());
        }
        parts.join("; ") + "\n"
    }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Such as "2 proved, 1 open", without the counts of 0.
fn listed(counts: &[(usize, &str)]) -> String {
    counts
        .iter()
        .filter(|(number, _)| *number > 0)
        .map(|(number, what)| format!("{number} {what}"))
        .collect::<Vec<_>>()
        .join(", ")
}
