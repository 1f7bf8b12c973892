//! The totals of a check.

use crate::analysis::{Analysis, Kind};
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
    /// Operations that rustc checked.
    pub checked: usize,
    /// Operations that are not modelled.
    pub unchecked: usize,
    /// The worst status.
    pub status: Status,
}

impl Summary {
    /// Counts one more script.
    pub fn add(&mut self, analysis: &Analysis) {
        self.files += 1;
        self.refused += usize::from(analysis.status() == Status::Refused);
        self.faults += analysis.diagnostics.iter().filter(|found| found.kind == Kind::Fault).count();
        self.ignored += analysis.ignored;
        self.checked += analysis.checked;
        self.unchecked += analysis.unchecked.len();
        self.status = self.status.max(analysis.status());
    }

    /// The totals in a sentence or two. Unless the unchecked operations `are_listed`, it says how to list them.
    pub fn sentence(&self, are_listed: bool) -> String {
        let Self { files, refused, faults, ignored, checked, unchecked, .. } = *self;
        let mut parts = Vec::new();
        if refused < files {
            let faults = if faults == 0 { "no faults".to_owned() } else { count(faults, "fault") };
            let ignored = if ignored == 0 { String::new() } else { format!(" ({ignored} ignored)") };
            parts.push(format!("{faults} in {}{ignored}", count(files - refused, "file")));
            parts.push(format!("checked {checked} of {}", count(checked + unchecked, "operation")));
        }
        if refused > 0 {
            parts.push(format!("{} could not be checked", count(refused, "file")));
        }
        if unchecked > 0 && !are_listed {
            parts.push("--verbose lists what was not checked".to_owned());
        }
        parts.join("; ") + "\n"
    }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
