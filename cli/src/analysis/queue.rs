//! Subjects on their way through rustc: those that it has judged before skip it, and the others go in batches.

use super::clean::Clean;
use super::rust_text::rust_text;
use super::{Analysis, Kind};
use crate::outcome::Failure;
use crate::toolchain::{Answer, Key, Library};
use crate::unit::{Asked, Reach, Subject, Unit};
use std::time::Duration;

/// A batch starts once it has this many bytes of Rust. More would save little time, and cost memory.
const BATCH_BYTES: usize = 300_000;

/// A unit that waits for rustc.
struct Waiting<'a> {
    subject: Subject<'a>,
    reach: Reach,
    analysis: Analysis,
    rust: String,
    /// The key for its analysis, if that may be kept, and what else the analysis rests on.
    kept_as: Option<(Key, Asked)>,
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
                if let Some(errors) = answer.settled().filter(|_| self.remembers) {
                    library.keep(&Key::of(&waiting.rust), &errors);
                }
                self.finish(waiting, answer)?;
            }
        }
        Ok(())
    }

    fn start(&mut self, subject: Subject<'a>, reach: Reach) -> Result<(), Failure> {
        let unit = match Unit::new(&subject, reach) {
            Ok(unit) => unit,
            Err(problem) => {
                (self.finished)(&subject, Analysis::refused(subject.file.clone(), problem.into()));
                return Ok(());
            }
        };
        let key = (self.remembers && !self.reveals).then(|| unit.fingerprint()).flatten().map(|text| Key::of(&text));
        if let Some(key) = &key
            && let Some(analysis) = Library::get()?.recall(key).and_then(|clean: Clean| clean.restore(&unit))
        {
            (self.finished)(&subject, analysis);
            return Ok(());
        }
        let (analysis, tokens) = Analysis::translate_unit(&unit, self.reveals);
        let (rust, kept_as) = (tokens.map(rust_text).unwrap_or_default(), key.map(|key| (key, unit.asked())));
        let known = match self.remembers {
            _ if rust.is_empty() => Some(Vec::new()),
            true => Library::get()?.recall(&Key::of(&rust)),
            false => None,
        };
        let waiting = Waiting { subject, reach, analysis, rust, kept_as };
        match known {
            Some(errors) => return self.finish(waiting, Answer::Errors(errors)),
            None => self.waiting.push(waiting),
        }
        Ok(())
    }

    fn finish(&mut self, waiting: Waiting<'a>, answer: Answer) -> Result<(), Failure> {
        let Waiting { subject, reach, mut analysis, kept_as, .. } = waiting;
        analysis.hear(answer, self.limit);
        let is_too_much = analysis.diagnostics.iter().any(|found| matches!(found.kind, Kind::Limit | Kind::Failure));
        // Knowing more of the project must not cost a file the check that it would get by itself.
        if is_too_much && reach == Reach::Far && analysis.script.has_other_files() {
            return self.start(subject, Reach::Near);
        }
        analysis.cover();
        analysis.excuse();
        if let Some((key, clean)) = kept_as.and_then(|(key, asked)| Some((key, Clean::of(&analysis, asked)?))) {
            Library::get()?.keep(&key, &clean);
        }
        (self.finished)(&subject, analysis);
        Ok(())
    }
}
