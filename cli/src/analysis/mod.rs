//! A script through the translator and rustc, and their answers back into R's terms. No rule of R lives here.

mod diagnostic;
mod hints;
mod rust_text;
mod term;
mod types;
mod verdict;

use crate::input::Script;
use crate::outcome::{Failure, Status};
use crate::toolchain::{Compiled, Library, Product};
use cargo_metadata::diagnostic::Diagnostic as RustcError;
pub use diagnostic::{Call, Diagnostic, Kind};
pub use hints::hint;
use proc_macro2::TokenStream;
use rshape_translate::{Site, Statement, Target, Unmodelled, translate};
use std::collections::HashSet;
use std::time::Duration;
use term::Term;

/// What is known of one script.
pub struct Analysis {
    /// The script.
    pub script: Script,
    /// What is wrong with it, in the order of the text.
    pub diagnostics: Vec<Diagnostic>,
    /// How many faults `# rshape: ignore` silenced.
    pub ignored: usize,
    /// How many operations rustc checked.
    pub checked: usize,
    /// What it did not check, in the order of the text.
    pub unchecked: Vec<Unmodelled>,
    /// Each statement, with its type in R's terms if rustc revealed it.
    pub statements: Vec<(Statement, Option<String>)>,
    /// The operations.
    pub sites: Vec<Site>,
}

impl Analysis {
    /// The analysis of a script of which nothing is checked, for this reason.
    pub fn refused(script: Script, reason: Diagnostic) -> Self {
        let (unchecked, statements, sites) = Default::default();
        Self { script, diagnostics: vec![reason], ignored: 0, checked: 0, unchecked, statements, sites }
    }

    /// What the translator finds, and the Rust, unless that finding is already the end of it.
    pub fn translate(script: Script, target: Target) -> (Self, Option<TokenStream>) {
        let translation = match script.parse() {
            Ok(program) => translate(&program, &script.code, target, &script),
            Err(problem) => return (Self::refused(script, problem.into()), None),
        };
        let tokens = Some(translation.tokens).filter(|tokens| !tokens.is_empty());
        let analysis = Self {
            script,
            diagnostics: translation.problems.into_iter().map(Diagnostic::from).collect(),
            ignored: 0,
            checked: translation.checked,
            unchecked: translation.unmodelled,
            statements: translation.statements.into_iter().map(|statement| (statement, None)).collect(),
            sites: translation.sites,
        };
        (analysis, tokens)
    }

    /// Checks a script that may use any R.
    pub fn check(script: Script, reveal: bool, limit: Duration) -> Result<Self, Failure> {
        let (mut analysis, tokens) = Self::translate(script, Target::Check { reveal });
        if let Some(tokens) = tokens {
            analysis.compile(tokens, Product::Errors, limit)?;
        }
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
        if let Some(refusal) = refusal {
            self.checked = 0;
            self.diagnostics.push(refusal);
        }
        self.diagnostics.sort_by_key(|found| (found.caret, found.calls.last().map(|call| call.place)));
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
        match tag {
            "rshape-type" => self.statements.get_mut(number)?.1 = Some(types::describe(&ty)),
            "rshape-fault" => {
                let reader = verdict::Reader { script: &self.script, sites: &self.sites };
                self.diagnostics.extend(reader.faults(number, &ty)?);
            }
            _ => return None,
        }
        Some(())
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
        let (silenced, mut seen) = (self.script.ignored_lines(), HashSet::new());
        let words = |found: &Diagnostic| (found.caret, found.message.clone(), found.detail.clone());
        // A function that is at fault whatever its arguments is not at fault again at each call.
        let by_itself: HashSet<_> = self.diagnostics.iter().filter(|found| found.calls.is_empty()).map(words).collect();
        for found in std::mem::take(&mut self.diagnostics) {
            let mut places = found.caret.into_iter().chain(found.calls.iter().map(|call| call.place));
            let outermost = found.calls.last().map(|call| call.place);
            match (found.kind, found.caret) {
                _ if !seen.insert((words(&found), outermost)) => {}
                _ if outermost.is_some() && by_itself.contains(&words(&found)) => {}
                (Kind::Unsupported, Some(place)) => self.unchecked.push(Unmodelled { place, what: found.message }),
                (Kind::Fault, _) if places.any(|place| silenced.contains(&self.script.line(place))) => {
                    self.ignored += 1
                }
                _ => self.diagnostics.push(found),
            }
        }
        self.unchecked.sort_by_key(|passed| passed.place);
    }
}
