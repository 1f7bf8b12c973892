//! Generated programs, run by both rshape and GNU R.

mod generate;
mod oracle;

use crate::batch::{self, Outcome, Stage};
use crate::words::{is_stricter, says};
use oracle::Answer;
use std::fmt;
use std::ops::Range;

/// What the run-time check of every typed value says when a type is not true of it.
const BROKEN_PROMISE: &str = "where rshape's rule expected";

/// How many programs that should compile share a crate. About one in a hundred is refused all the same.
const SOUND_TOGETHER: usize = 40;

/// How rshape's treatment of a program compares with R's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    /// Both run it, and print the same.
    SameOutput,
    /// R refuses it, and so does rustc, in R's words.
    RefusedByRustc,
    /// Both stop when it runs, in the same words, having printed the same.
    RefusedWhenRun,
    /// rshape refuses it for one of its two stricter rules.
    Stricter,
    /// rustc refuses a fault in code that R does not reach, in the words that R has for that code.
    FaultNotReached,
    /// rshape says that it does not support it.
    NotSupported,
    /// Anything else, which is most often a fault of rshape's.
    Wrong,
}

/// One program's result.
pub struct Comparison {
    /// Its seed.
    pub seed: u64,
    /// Its text.
    pub program: String,
    /// The verdict.
    pub verdict: Verdict,
    /// What R and rshape each said.
    pub account: String,
}

impl fmt::Display for Comparison {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "--- seed {}: {:?}\n{}\n{}", self.seed, self.verdict, self.program, self.account)
    }
}

/// Compares the program of each seed.
pub fn compare(seeds: Range<u64>) -> Vec<Comparison> {
    let drafts: Vec<_> = seeds.clone().map(generate::draft).collect();
    // rustc goes through a crate again after refusing a part, so what should compile is kept apart, in small crates.
    let (doubtful, sound): (Vec<_>, Vec<_>) = seeds
        .zip(oracle::answers(&drafts))
        .filter(|(_, answer)| !answer.program.is_empty())
        .partition(|(_, answer)| answer.fault.is_some() || !answer.latent.is_empty());
    let mut comparisons = Vec::new();
    for group in sound.chunks(SOUND_TOGETHER).chain([&doubtful[..]]) {
        let body = |(_, answer): &(u64, Answer)| format!("rshape::r! {{\n{}\nNULL\n}};", answer.program);
        let outcomes = batch::run(&group.iter().map(body).collect::<Vec<_>>(), &[Stage::Build]);
        comparisons.extend(group.iter().zip(outcomes).map(|((seed, answer), outcome)| {
            let (verdict, said) = judge(answer, &outcome);
            let account =
                format!("R:\n{}{}\nrshape:\n{said}", answer.prints, answer.fault.as_deref().unwrap_or_default());
            Comparison { seed: *seed, program: answer.program.clone(), verdict, account }
        }));
    }
    comparisons.sort_by_key(|comparison| comparison.seed);
    comparisons
}

fn judge(answer: &Answer, outcome: &Outcome) -> (Verdict, String) {
    let refusal = |words: &str, agreed: Verdict, otherwise: Verdict| match words {
        _ if words.contains(BROKEN_PROMISE) => Verdict::Wrong,
        _ if is_stricter(words) => Verdict::Stricter,
        _ if words.contains("not supported") => Verdict::NotSupported,
        _ if answer.fault.iter().any(|fault| says(words, fault)) => agreed,
        _ => otherwise,
    };
    match outcome {
        Outcome::Broke(why) => (Verdict::Wrong, why.clone()),
        Outcome::Refused(_, complaints) => {
            let words = complaints.iter().map(|complaint| &*complaint.words).collect::<Vec<_>>().join("\n");
            // A fault has R's words. Any other error is the translator's, in the Rust that it wrote.
            let foreign = complaints.iter().any(|complaint| !complaint.is_ours);
            let is_latent = answer.latent.iter().any(|fault| says(&words, fault));
            let unreached = if is_latent { Verdict::FaultNotReached } else { Verdict::Wrong };
            (if foreign { Verdict::Wrong } else { refusal(&words, Verdict::RefusedByRustc, unreached) }, words)
        }
        Outcome::Ran(run) => {
            let verdict = match run.status {
                Some(0) if answer.fault.is_none() && run.out == answer.prints => Verdict::SameOutput,
                // A fault names its R expression, and a bare panic does not.
                Some(101) if run.err.contains(" in `") => {
                    let agreed = if run.out == answer.prints { Verdict::RefusedWhenRun } else { Verdict::Wrong };
                    refusal(&run.err, agreed, Verdict::Wrong)
                }
                _ => Verdict::Wrong,
            };
            (
                verdict,
                format!(
                    "{}{}",
                    run.out,
                    run.err.lines().filter(|line| !line.starts_with("note:")).collect::<Vec<_>>().join(" ")
                ),
            )
        }
    }
}
