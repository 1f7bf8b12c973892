//! A script through the translator and rustc, and their answers back into R's terms. No rule of R lives here.

mod coverage;
mod diagnostic;
mod hints;
mod repeats;
mod rust_text;
mod sizes;
mod term;
mod types;
mod verdict;

use crate::input::Script;
use crate::outcome::{Failure, Status};
use crate::toolchain::{Compiled, Library, Product};
use cargo_metadata::diagnostic::Diagnostic as RustcError;
use coverage::Coverage;
pub use coverage::{Unchecked, Verdict};
pub use diagnostic::{Diagnostic, Kind};
pub use hints::hint;
use proc_macro2::TokenStream;
use rshape_translate::{Signed, Site, SizeName, Statement, Target, Unmodelled, translate};
use sizes::Names;
use std::time::Duration;
use term::Term;
pub use verdict::Proof;
use verdict::{Findings, Reader};

/// What is known of one script.
pub struct Analysis {
    /// The script.
    pub script: Script,
    /// What is wrong with it, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// How many faults `# rshape: ignore` silenced.
    pub ignored: usize,
    /// How many operations had their rule decided.
    pub checked: usize,
    /// What it did not check, in the order of the text.
    pub unchecked: Vec<Unchecked>,
    /// Each statement, with its types in R's terms: one for each different call of its function.
    pub statements: Vec<(Statement, Vec<String>)>,
    /// The verdict on each function that has a signature.
    pub verdicts: Vec<Verdict>,
    /// The operations.
    pub sites: Vec<Site>,
    signed: Vec<Signed>,
    size_names: Vec<SizeName>,
    findings: Findings,
}

impl Analysis {
    /// The analysis of a script of which nothing is checked, for this reason.
    pub fn refused(script: Script, reason: Diagnostic) -> Self {
        let (unchecked, statements, verdicts, sites, signed, size_names, findings) = Default::default();
        let diagnostics = vec![reason];
        Self {
            script,
            diagnostics,
            ignored: 0,
            checked: 0,
            unchecked,
            statements,
            verdicts,
            sites,
            signed,
            size_names,
            findings,
        }
    }

    /// What the translator finds, and the Rust, unless that finding is already the end of it.
    pub fn translate(script: Script, target: Target) -> (Self, Option<TokenStream>) {
        let translation = match script.parse() {
            Ok(program) => translate(&program, &script.code, target, &script),
            Err(problem) => return (Self::refused(script, problem.into()), None),
        };
        let tokens = Some(translation.tokens).filter(|tokens| !tokens.is_empty());
        let unmodelled = |Unmodelled { place, what }| Unchecked {
            // What stands inside a chunk such as `error = TRUE` is passed over for that reason.
            what: script.cause(place).map_or(what, |option| format!("code under {option}")),
            place,
            is_open: false,
        };
        let analysis = Self {
            diagnostics: translation.problems.into_iter().map(Diagnostic::from).collect(),
            ignored: 0,
            checked: 0,
            unchecked: translation.unmodelled.into_iter().map(unmodelled).collect(),
            statements: translation.statements.into_iter().map(|statement| (statement, Vec::new())).collect(),
            verdicts: Vec::new(),
            sites: translation.sites,
            signed: translation.signed,
            size_names: translation.size_names,
            findings: Findings::default(),
            script,
        };
        (analysis, tokens)
    }

    /// Checks a script that may use any R.
    pub fn check(script: Script, reveal: bool, limit: Duration) -> Result<Self, Failure> {
        let (mut analysis, tokens) = Self::translate(script, Target::Check { reveal });
        if let Some(tokens) = tokens {
            analysis.compile(tokens, Product::Errors, limit)?;
        }
        analysis.cover();
        analysis.excuse();
        Ok(analysis)
    }

    /// Hands the script's Rust to rustc, and takes up what it says. Fails only if no script could be compiled.
    pub fn compile(&mut self, tokens: TokenStream, product: Product, limit: Duration) -> Result<(), Failure> {
        let library = Library::get()?;
        let source =
            tempfile::Builder::new().suffix(".rs").tempfile().map_err(Failure::cannot("make a temporary file"))?;
        std::fs::write(&source, rust_text::rust_text(tokens)).map_err(Failure::cannot("write a temporary file"))?;
        let refusal = match library.compile(source.path(), product, limit) {
            Ok(Compiled::Finished(errors)) => {
                let unread: Vec<&RustcError> =
                    errors.iter().filter(|error| self.read(&error.message).is_none()).collect();
                unread.first().map(|error| self.unexpected(error))
            }
            Ok(Compiled::TimedOut) => {
                let cause = format!("rustc took longer than the limit of {} s", limit.as_secs_f64());
                Some(self.past_limit(&cause, "raise it with --time-limit, or split the script"))
            }
            Err(failure) => {
                Some(Failure::new(format!("cannot check {}: {}", self.script.name, failure.message)).into())
            }
        };
        self.diagnostics.extend(self.findings.faults.iter().map(|(_, fault)| fault.clone()).chain(refusal));
        self.diagnostics.sort_by_key(|found| (found.caret, found.calls.last().map(|call| call.place)));
        if let Product::Program(_) = product {
            self.diagnostics = repeats::fold(std::mem::take(&mut self.diagnostics), &self.sites, &self.script);
        }
        Ok(())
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
        let (checked, open) = coverage.operations();
        self.checked = checked;
        self.unchecked.extend(open);
        self.verdicts =
            self.signed.iter().cloned().enumerate().map(|(index, signed)| coverage.verdict(index, signed)).collect();
        for (number, ty) in &self.findings.types {
            let types = self.statements.get_mut(*number).map(|(_, types)| types).filter(|types| !types.contains(ty));
            types.into_iter().for_each(|types| types.push(ty.clone()));
        }
    }

    fn unexpected(&self, error: &RustcError) -> Diagnostic {
        let name = &self.script.name;
        if error.message.starts_with("overflow") || error.message.contains("recursion limit") {
            return self.past_limit("its types nest deeper than rustc allows", "split its longest function");
        }
        let said: String = error.message.chars().take(200).collect();
        let (message, hint) = match error.message.contains("link") && error.spans.is_empty() {
            true => (format!("cannot link {name}: {said}"), "install a C compiler, which rustc uses as its linker"),
            false => (format!("cannot check {name}: rustc says: {said}"), "this is a bug in rshape, not in the script"),
        };
        Failure::new(message).hint(hint).into()
    }

    fn past_limit(&self, cause: &str, hint: &str) -> Diagnostic {
        let diagnostic = Diagnostic::new(Kind::Limit, format!("cannot check {}: {cause}", self.script.name));
        Diagnostic { entry: Some("limit".into()), hint: Some(hint.into()), ..diagnostic }
    }

    /// Takes out what is no fault of a script that is only checked: unsupported R, repeats, and silenced lines.
    fn excuse(&mut self) {
        let (silenced, mut kept) = (self.script.ignored_lines(), Vec::new());
        let mut ignored = Vec::new();
        for found in std::mem::take(&mut self.diagnostics) {
            let mut places = found.caret.into_iter().chain(found.calls.iter().map(|call| call.place));
            match (found.kind, found.caret) {
                // Its operation is counted as open already.
                (Kind::Unsupported, Some(_)) => {}
                (Kind::Fault, _) if places.any(|place| silenced.contains(&self.script.line(place))) => {
                    ignored.push(found)
                }
                _ => kept.push(found),
            }
        }
        self.ignored = repeats::fold(ignored, &self.sites, &self.script).len();
        self.diagnostics = repeats::fold(kept, &self.sites, &self.script);
        self.unchecked.sort_by_key(|passed| passed.place);
    }
}
