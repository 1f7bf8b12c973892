//! The command line.

use crate::learn::Lesson;
use clap::{Args, Parser, Subcommand, ValueEnum};
use encoding_rs::Encoding;
use std::path::PathBuf;
use std::time::Duration;

const AFTER_HELP: &str = "\
Examples:
  rshape check analysis.R report.Rmd R/
  rshape check -e 'c(1, 2) + c(1, 2, 3)'

`check` leaves out the paths that `exclude = [...]` names in the nearest rshape.toml.

Exit status: 0 clean; 1 a fault; 2 a usage, file or syntax error; 3 `run` met R that is not supported.";

/// Finds shape and mode faults in R scripts without running them
#[derive(Parser)]
#[command(name = "rshape", version, after_help = AFTER_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

/// The subcommands.
#[derive(Subcommand)]
pub enum Command {
    /// Report the faults in scripts; nothing is run
    Check(CheckOptions),
    /// Compile a script and run it, printing what Rscript prints
    Run(ScriptOptions),
    /// Show the type of each statement, such as double[2 x 3]
    Explain(ScriptOptions),
    /// Show the Rust that a script becomes
    Expand(ScriptOptions),
    /// Take the course in dependent types
    #[command(subcommand)]
    Learn(Lesson),
}

/// The options of `check`.
#[derive(Args)]
pub struct CheckOptions {
    /// .R, .Rmd or .qmd files, folders to search for them, or - for standard input
    #[arg(value_name = "PATH", required_unless_present = "code")]
    pub paths: Vec<PathBuf>,
    /// How to print the findings
    #[arg(long, value_enum, default_value_t = Format::Text)]
    pub format: Format,
    /// List what was not checked
    #[arg(short, long)]
    pub verbose: bool,
    /// Neither use nor keep the results of earlier checks
    #[arg(long)]
    pub no_cache: bool,
    #[command(flatten)]
    pub common: CommonOptions,
}

/// The options of a subcommand that takes one script.
#[derive(Args)]
pub struct ScriptOptions {
    /// An .R, .Rmd or .qmd file, or - for standard input
    #[arg(required_unless_present = "code", conflicts_with = "code")]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub common: CommonOptions,
}

/// The options of every subcommand that reads R.
#[derive(Args)]
pub struct CommonOptions {
    /// R code to take as a script; each further -e adds a line
    #[arg(short = 'e', value_name = "CODE", allow_hyphen_values = true)]
    pub code: Vec<String>,
    /// The encoding of files with no byte-order mark [default: UTF-8, else Latin-1]
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    pub encoding: Option<&'static Encoding>,
    /// Do not look into the files that read.csv and its kin name
    #[arg(long)]
    pub no_data_files: bool,
    /// How long rustc may take over one script
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub time_limit: Duration,
}

/// The formats of `check`.
#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// For people
    Text,
    /// One JSON object
    Json,
    /// Annotations for GitHub Actions
    Github,
}

fn encoding(name: &str) -> Result<&'static Encoding, &'static str> {
    let known = |name: &str| Encoding::for_label_no_replacement(name.as_bytes());
    known(name).or_else(|| known(&name.replace('-', ""))).ok_or("try a name such as latin1, windows-1250 or shift_jis")
}

fn seconds(number: &str) -> Result<Duration, &'static str> {
    let duration = number.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a number above 0")
}
