//! A script through the translator and rustc, and their answers back into R's terms. No rule of R lives here.

mod clean;
mod coverage;
mod diagnostic;
mod hints;
mod ledger;
mod queue;
mod repeats;
mod rust_text;
mod sizes;
mod term;
mod types;
mod verdict;

use crate::input::{Part, Script};
use crate::outcome::{Failure, Status};
use crate::toolchain::{Answer, Library, Product};
use crate::unit::{DataUses, Unit};
use coverage::{Coverage, Operation};
pub use coverage::{Unchecked, Verdict};
pub use diagnostic::{Diagnostic, Kind};
pub use hints::hint;
pub use ledger::{Ledger, Report};
use proc_macro2::TokenStream;
pub use queue::Queue;
use rshape_translate::{Signed, Site, SizeName, Statement, Target, Translation, Unmodelled, translate};
use sizes::Names;
use std::sync::Arc;
use std::time::Duration;
use term::Term;
pub use verdict::Proof;
use verdict::{Findings, Reader};

/// What is known of one script. Its places are in that script, which may be put together from several files.
pub struct Analysis {
    /// The script.
    pub script: Arc<Script>,
    /// What is wrong with it, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// Each statement, with its types in R's terms: one for each different call of its function.
    pub statements: Vec<(Statement, Vec<String>)>,
    /// The operations.
    pub sites: Vec<Site>,
    /// The faults that `# rshape: ignore` silenced.
    ignored: Vec<Diagnostic>,
    data: DataUses,
    operations: Vec<Operation>,
    unmodelled: Vec<Unmodelled>,
    verdicts: Vec<Verdict>,
    signed: Vec<Signed>,
    size_names: Vec<SizeName>,
    findings: Findings,
}

impl Analysis {
    /// The analysis of a script of which nothing is checked, for this reason.
    pub fn refused(script: Arc<Script>, reason: Diagnostic) -> Self {
        Self { diagnostics: vec![reason], ..Self::new(script, Translation::default()).0 }
    }

    /// What the translator finds in a script by itself, and the Rust, unless that finding is already the end of it.
    pub fn translate(script: Arc<Script>, target: Target) -> (Self, Option<TokenStream>) {
        match script.parse() {
            Ok(program) => Self::new(script.clone(), translate(&program, &script.code, target, &*script)),
            Err(problem) => (Self::refused(script, problem.into()), None),
        }
    }

    /// The same for a script with the code that it reaches, which may use any R.
    pub fn translate_unit(unit: &Unit, reveal: bool) -> (Self, Option<TokenStream>) {
        let translation = translate(&unit.program, &unit.script.code, Target::Check { reveal }, unit);
        let (analysis, tokens) = Self::new(unit.script.clone(), translation);
        (Self { data: unit.data.clone(), ..analysis }, tokens)
    }

    fn new(script: Arc<Script>, translation: Translation) -> (Self, Option<TokenStream>) {
        let analysis = Self {
            diagnostics: translation.problems.into_iter().map(Diagnostic::from).collect(),
            statements: translation.statements.into_iter().map(|statement| (statement, Vec::new())).collect(),
            sites: translation.sites,
            ignored: Vec::new(),
            data: DataUses::default(),
            operations: Vec::new(),
            unmodelled: translation.unmodelled,
            verdicts: Vec::new(),
            signed: translation.signed,
            size_names: translation.size_names,
            findings: Findings::default(),
            script,
        };
        (analysis, Some(translation.tokens).filter(|tokens| !tokens.is_empty()))
    }

    /// Compiles the script's Rust to the executable `program`. Fails only if no script could be compiled.
    pub fn compile(&mut self, tokens: TokenStream, program: &std::path::Path, limit: Duration) -> Result<(), Failure> {
        let library = Library::get()?;
        let source =
            tempfile::Builder::new().suffix(".rs").tempfile().map_err(Failure::cannot("make a temporary file"))?;
        std::fs::write(&source, rust_text::rust_text(tokens)).map_err(Failure::cannot("write a temporary file"))?;
        self.hear(library.compile(source.path(), Product::Program(program), limit).into(), limit);
        self.diagnostics = repeats::fold(std::mem::take(&mut self.diagnostics), &self.sites, &self.script);
        Ok(())
    }

    /// Takes up what rustc said.
    fn hear(&mut self, answer: Answer, limit: Duration) {
        let refusal = match answer {
            Answer::Errors(errors) => {
                let unread: Vec<&String> = errors.iter().filter(|error| self.read(error).is_none()).collect();
                unread.first().map(|error| self.unexpected(error))
            }
            Answer::TimedOut => {
                let cause = format!("rustc took longer than the limit of {} s", limit.as_secs_f64());
                Some(self.past_limit(&cause, "raise it with --time-limit, or split the script"))
            }
            Answer::Failed(failure) => {
                Some(Failure::new(format!("cannot check {}: {}", self.script.name, failure.message)).into())
            }
        };
        self.diagnostics.extend(self.findings.faults.iter().map(|(_, fault)| fault.clone()).chain(refusal));
        self.diagnostics.sort_by_key(|found| (found.caret, found.calls.last().map(|call| call.place)));
    }

    /// The exit status that the diagnostics call for.
    pub fn status(&self) -> Status {
        self.diagnostics.iter().map(|diagnostic| diagnostic.kind.status()).max().unwrap_or_default()
    }

    /// Takes up one message of rustc's; `None` if it is not one that the generated Rust asks for.
    fn read(&mut self, message: &str) -> Option<()> {
        let (tag, rest) = message.split_once(' ')?;
        let (number, ty) = rest.split_once(' ')?;
        let (number, ty): (usize, _) = (number.parse().ok()?, Term::parse(ty));
        let Self { script, sites, signed, size_names, findings, .. } = self;
        match tag {
            "rshape-type" => {
                findings.types.push((number, types::describe(&ty, Names { stated: &[], found: size_names })))
            }
            "rshape-fault" => Reader { script, sites, signed, size_names, findings }.read(number, &ty)?,
            "rshape-verdicts" => Reader { script, sites, signed, size_names, findings }.read_all(&ty)?,
            _ => return None,
        }
        Some(())
    }

    /// Takes up what rustc said besides faults. Of a script that it did not finish, nothing counts as checked.
    fn cover(&mut self) {
        if self.status() == Status::Refused {
            return;
        }
        let coverage = Coverage { script: &self.script, sites: &self.sites, findings: &self.findings };
        self.operations = coverage.operations();
        self.verdicts =
            self.signed.iter().cloned().enumerate().map(|(index, signed)| coverage.verdict(index, signed)).collect();
        for (number, ty) in &self.findings.types {
            let types = self.statements.get_mut(*number).map(|(_, types)| types).filter(|types| !types.contains(ty));
            types.into_iter().for_each(|types| types.push(ty.clone()));
        }
    }

    fn unexpected(&self, error: &str) -> Diagnostic {
        let name = &self.script.name;
        if error.starts_with("overflow") || error.contains("recursion limit") {
            return self.past_limit("its types nest deeper than rustc allows", "split its longest function");
        }
        let said: String = error.chars().take(200).collect();
        let (message, hint) = match error.starts_with("link") || error.contains("linker") {
            true => (format!("cannot link {name}: {said}"), "install a C compiler, which rustc uses as its linker"),
            false => (format!("cannot check {name}: rustc says: {said}"), "this is a bug in rshape, not in the script"),
        };
        Failure::new(message).hint(hint).into()
    }

    fn past_limit(&self, cause: &str, hint: &str) -> Diagnostic {
        let diagnostic = Diagnostic::new(Kind::Limit, format!("cannot check {}: {cause}", self.script.name));
        Diagnostic { entry: Some("limit".into()), hint: Some(hint.into()), ..diagnostic }
    }

    /// Takes out what is no fault of a script that is only checked: unsupported R, repeats, silenced lines, and what
    /// is wrong with borrowed code whoever calls it.
    fn excuse(&mut self) {
        if self.diagnostics.is_empty() {
            return;
        }
        let script = &self.script;
        let (is_silenced, mut kept, mut ignored) = (script.silencer(), Vec::new(), Vec::new());
        for mut found in std::mem::take(&mut self.diagnostics) {
            // A call that stands in no file only gives a test its own variables.
            found.calls.retain(|call| script.origin(call.place).is_some());
            let places: Vec<_> = found.caret.into_iter().chain(found.calls.iter().map(|call| call.place)).collect();
            let operation = self.sites.iter().filter(|site| Some(site.caret) == found.caret).map(|site| site.place);
            found.notes.extend(self.data.note(&operation.chain(places.iter().copied()).collect::<Vec<_>>()));
            let is_ours = |&place| matches!(script.part(place), Some(Part::Own | Part::Sourced));
            match (found.kind, found.caret) {
                // Its operation is counted as open already.
                (Kind::Unsupported, Some(_)) => {}
                (Kind::Fault, Some(caret)) if script.origin(caret).is_none() || !places.iter().any(is_ours) => {}
                (Kind::Fault, _) if places.iter().copied().any(&is_silenced) => ignored.push(found),
                _ => kept.push(found),
            }
        }
        self.ignored = repeats::fold(ignored, &self.sites, script);
        self.diagnostics = repeats::fold(kept, &self.sites, script);
    }
}
