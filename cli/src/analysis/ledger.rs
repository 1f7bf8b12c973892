//! The findings of all units, by file. Many units may reach one fault or one operation, and it still counts once.

use super::{Analysis, Diagnostic, Kind, Unchecked, Verdict};
use crate::input::{Part, Script};
use crate::outcome::Status;
use crate::project::Standing;
use crate::unit::Subject;
use rshape_translate::Unmodelled;
use rshape_translate::syntax::Place;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

/// How many other callers the note on a fault names.
const MOST_CALLERS: usize = 5;

/// What was found in one file. A diagnostic or a verdict comes with the script that its places are in.
pub struct Report {
    /// The file.
    pub file: Arc<Script>,
    /// What is wrong with it, in the order of the text.
    pub diagnostics: Vec<(Arc<Script>, Diagnostic)>,
    /// How many faults `# rshape: ignore` silenced.
    pub ignored: usize,
    /// How many operations had their rule decided.
    pub checked: usize,
    /// What was not checked, in the order of the text.
    pub unchecked: Vec<Unchecked>,
    /// The verdict on each function that has a signature.
    pub verdicts: Vec<(Arc<Script>, Verdict)>,
}

impl Report {
    /// The exit status that the diagnostics call for.
    pub fn status(&self) -> Status {
        self.diagnostics.iter().map(|(_, found)| found.kind.status()).max().unwrap_or_default()
    }
}

/// For each operation, by its place and name, why it was left open, if it was.
type Operations = BTreeMap<(Place, String), Option<String>>;

/// What the units have said of one file so far.
#[derive(Default)]
struct Account {
    /// Its position on the command line, if it is there.
    rank: Option<usize>,
    /// Each with the rank of the file whose unit found it.
    diagnostics: Vec<(usize, Arc<Script>, Diagnostic)>,
    ignored: HashSet<(Option<Place>, Option<String>)>,
    /// Its operations as its own units left them.
    own: Operations,
    /// Those that callers reached, as the worst call left them.
    called: Operations,
    unmodelled: Vec<Unchecked>,
    verdicts: Vec<(Arc<Script>, Verdict)>,
}

/// The accounts, by the address of their file.
#[derive(Default)]
pub struct Ledger(HashMap<usize, (Arc<Script>, Account)>);

impl Ledger {
    fn account(&mut self, file: &Arc<Script>) -> &mut Account {
        &mut self.0.entry(Arc::as_ptr(file).addr()).or_insert_with(|| (file.clone(), Account::default())).1
    }

    /// Enters the analysis of `subject`.
    pub fn add(&mut self, subject: &Subject, analysis: Analysis) {
        let Analysis { script, diagnostics, ignored, operations, unmodelled, verdicts, .. } = analysis;
        let origin = |place: Option<Place>| place.and_then(|place| script.origin(place));
        let own =
            |place: Place| script.origin(place).filter(|_| script.part(place) == Some(Part::Own)).map(|(_, at)| at);
        let (home, file) = (self.account(&subject.file), &subject.file);
        if home.rank.is_some_and(|rank| rank != subject.rank) {
            return;
        }
        home.rank = Some(subject.rank);
        home.verdicts.extend(
            verdicts.into_iter().filter(|one| own(one.signed.definition).is_some()).map(|one| (script.clone(), one)),
        );
        let mut pass_over = |place, what| home.unmodelled.push(Unchecked { place, what, is_open: false });
        for (place, Unmodelled { what, .. }) in unmodelled.into_iter().filter_map(|one| Some((own(one.place)?, one))) {
            // What stands inside a chunk such as `error = TRUE` is passed over for that reason.
            pass_over(place, file.cause(place).map_or(what, |option| format!("code under {option}")));
        }
        for place in file.skipped_chunks() {
            pass_over(place, format!("a chunk that is skipped, because of {}", file.cause(place).unwrap_or_default()));
        }
        for &place in subject.example.iter().flat_map(|example| &example.skipped) {
            pass_over(place, format!("code in `{}`", file.at(place)));
        }
        // An example is no script, so one that cannot be checked does not fail the run.
        let (failures, diagnostics): (Vec<_>, Vec<_>) =
            diagnostics.into_iter().partition(|found| subject.example.is_some() && found.kind != Kind::Fault);
        if let Some((failure, &place)) = failures.first().zip(subject.example.as_ref().and_then(|one| one.code.first()))
        {
            pass_over(place, format!("this example: {}", failure.message));
        }

        for found in diagnostics {
            let account = self.account(origin(found.caret).map_or(file, |(file, _)| file));
            account.diagnostics.push((subject.rank, script.clone(), found));
        }
        for (found, (file, place)) in ignored.iter().filter_map(|found| Some((found, origin(found.caret)?))) {
            self.account(file).ignored.insert((Some(place), found.entry.clone()));
        }
        let is_caller = subject.standing() != Standing::Member;
        for operation in operations {
            let Some((file, place)) = script.origin(operation.place) else { continue };
            let account = self.account(file);
            let list = match own(operation.place) {
                Some(_) => &mut account.own,
                None if is_caller && operation.is_reached => &mut account.called,
                None => continue,
            };
            let worst = list.entry((place, operation.name)).or_default();
            *worst = operation.open.max(worst.take());
        }
    }

    /// A report for each file of the command line, in its order, and then for the others that have a fault.
    pub fn reports(self) -> impl Iterator<Item = Report> {
        let is_due = |(_, account): &(_, Account)| account.rank.is_some() || !account.diagnostics.is_empty();
        let mut accounts: Vec<_> = self.0.into_values().filter(is_due).collect();
        accounts.sort_by_cached_key(|(file, account)| (account.rank.unwrap_or(usize::MAX), file.name.clone()));
        accounts.into_iter().map(|(file, account)| account.report(file))
    }
}

impl Account {
    fn report(self, file: Arc<Script>) -> Report {
        let Self { diagnostics, ignored, own, mut called, unmodelled: mut unchecked, verdicts, .. } = self;
        let mut checked = 0;
        for (key, open) in own {
            // By itself a function has unknown arguments, so what its callers show counts for more.
            match called.remove(&key).unwrap_or(open) {
                None => checked += 1,
                Some(what) => unchecked.push(Unchecked { place: key.0, what, is_open: true }),
            }
        }
        unchecked.sort_by_key(|passed| passed.place);
        Report { file, diagnostics: once_each(diagnostics), ignored: ignored.len(), checked, unchecked, verdicts }
    }
}

/// The first finding of each fault, with a note on the other units that reach it.
fn once_each(mut all: Vec<(usize, Arc<Script>, Diagnostic)>) -> Vec<(Arc<Script>, Diagnostic)> {
    let fault = |script: &Script, found: &Diagnostic| (found.caret.map(|at| script.locate(at).1), found.entry.clone());
    let caller = |script: &Script, found: &Diagnostic| {
        found.calls.last().map(|call| (script.locate(call.place).0.name.clone(), script.line(call.place)))
    };
    all.sort_by_cached_key(|(rank, script, found)| {
        (fault(script, found), !found.calls.is_empty(), *rank, caller(script, found))
    });
    let groups = all.chunk_by(|(_, one, first), (_, other, second)| {
        first.kind == Kind::Fault && fault(one, first) == fault(other, second)
    });
    let merged = groups.map(|group| {
        let (script, mut first) = (group[0].1.clone(), group[0].2.clone());
        let mut callers: Vec<_> = group.iter().filter_map(|(_, script, found)| caller(script, found)).collect();
        callers.dedup();
        if !first.calls.is_empty() && callers.len() > 1 {
            let named: Vec<_> =
                callers[1..].iter().take(MOST_CALLERS).map(|(file, line)| format!("{file}:{line}")).collect();
            let more = if named.len() + 1 < callers.len() { " and elsewhere" } else { "" };
            first.notes.push(format!("it also fails when called from {}{more}", named.join(", ")));
        }
        (script, first)
    });
    merged.collect()
}
