//! Subjects on their way through rustc: those that it has judged before skip it, and the others go in batches.

use super::rust_text::rust_text;
use super::{Analysis, Kind};
use crate::outcome::Failure;
use crate::toolchain::{Answer, Library};
use crate::unit::{Reach, Subject, Unit};
use std::time::Duration;

/// A batch starts once it has this many bytes of Rust. More would save little time, and cost memory.
const BATCH_BYTES: usize = 80_000;

/// A unit that waits for rustc.
struct Waiting<'a> {
    subject: Subject<'a>,
    reach: Reach,
    analysis: Analysis,
    rust: String,
}

/// Checks subjects, and hands each analysis to `finished`, in any order.
pub struct Queue<'a, F> {
    limit: Duration,
    remembers: bool,
    reveals: bool,
    waiting: Vec<Waiting<'a>>,
    finished: F,
}

impl<'a> Queue<'a, ()> {
    /// Checks one subject, and finds the type of each statement.
    pub fn explain(subject: Subject<'a>, limit: Duration) -> Result<Analysis, Failure> {
        let mut found = None;
        let mut queue =
            Queue { reveals: true, ..Queue::new(limit, true, |_: &Subject, analysis| found = Some(analysis)) };
        queue.push(subject)?;
        queue.flush()?;
        found.ok_or_else(|| Failure::new("the script was not checked; this is a bug in rshape"))
    }
}

impl<'a, F: FnMut(&Subject<'a>, Analysis)> Queue<'a, F> {
    /// An empty queue. If it `remembers`, it uses and keeps results in the cache.
    pub fn new(limit: Duration, remembers: bool, finished: F) -> Self {
        Self { limit, remembers, reveals: false, waiting: Vec::new(), finished }
    }

    /// Adds a subject. Fails only if no script could be compiled.
    pub fn push(&mut self, subject: Subject<'a>) -> Result<(), Failure> {
        self.start(subject, Reach::Far)?;
        let is_full = self.waiting.iter().map(|waiting| waiting.rust.len()).sum::<usize>() >= BATCH_BYTES;
        if is_full { self.flush() } else { Ok(()) }
    }

    /// Finishes all that were added.
    pub fn flush(&mut self) -> Result<(), Failure> {
        while !self.waiting.is_empty() {
            let (library, batch) = (Library::get()?, std::mem::take(&mut self.waiting));
            let answers = library.compile_all(&Vec::from_iter(batch.iter().map(|waiting| &*waiting.rust)), self.limit);
            for (waiting, answer) in batch.into_iter().zip(answers) {
                if self.remembers {
                    library.keep(&waiting.rust, &answer);
                }
                self.finish(waiting, answer)?;
            }
        }
        Ok(())
    }

    fn start(&mut self, subject: Subject<'a>, reach: Reach) -> Result<(), Failure> {
        let (analysis, tokens) = match Unit::new(&subject, reach) {
            Ok(unit) => Analysis::translate_unit(&unit, self.reveals),
            Err(problem) => (Analysis::refused(subject.file.clone(), problem.into()), None),
        };
        let waiting = Waiting { subject, reach, analysis, rust: tokens.map(rust_text).unwrap_or_default() };
        if waiting.rust.is_empty() {
            return self.finish(waiting, Answer::Errors(Vec::new()));
        }
        let library = Library::get()?;
        match self.remembers.then(|| library.recall(&waiting.rust)).flatten() {
            Some(answer) => return self.finish(waiting, answer),
            None => self.waiting.push(waiting),
        }
        Ok(())
    }

    fn finish(
        &mut self,
        Waiting { subject, reach, mut analysis, .. }: Waiting<'a>,
        answer: Answer,
    ) -> Result<(), Failure> {
        analysis.hear(answer, self.limit);
        let is_too_much = analysis.diagnostics.iter().any(|found| matches!(found.kind, Kind::Limit | Kind::Failure));
        // Knowing more of the project must not cost a file the check that it would get by itself.
        if is_too_much && reach == Reach::Far && analysis.script.has_other_files() {
            return self.start(subject, Reach::Near);
        }
        analysis.cover();
        analysis.excuse();
        (self.finished)(&subject, analysis);
        Ok(())
    }
}
