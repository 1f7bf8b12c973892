//! The `rshape` command: translates R as the macros do, and lets rustc judge it.
//!
//! From the ground up: `toolchain` drives rustc and Cargo, `input` reads scripts, `project` knows their settings and
//! packages, `unit` joins a script with the code that it reaches, `analysis` turns rustc's answers into diagnostics,
//! `report` prints them, and `commands` has a file for each subcommand. `learn` is the course.

mod analysis;
mod arguments;
mod commands;
mod described;
mod input;
mod learn;
mod outcome;
mod progress;
mod project;
mod report;
mod toolchain;
mod unit;

use arguments::{Arguments, Command};
use clap::Parser;
use outcome::{Failure, Status};
use std::process::ExitCode;
use std::thread;

/// A thread with room for every pass to recurse over the tallest tree that the parser allows.
fn deep_thread() -> thread::Builder {
    thread::Builder::new().stack_size(256 << 20)
}

fn dispatch(command: Command) -> Result<Status, Failure> {
    match command {
        Command::Check(options) => commands::check(&options),
        Command::Run(options) => commands::run(&options),
        Command::Explain(options) => commands::explain(&options),
        Command::Expand(options) => commands::expand(&options),
        Command::Learn(lesson) => learn::learn(lesson),
    }
}

fn main() -> ExitCode {
    let Arguments { command } = Arguments::parse();
    #[cfg(unix)]
    let _scratch = toolchain::clean_up_on_signals();
    let result = match deep_thread().spawn(|| dispatch(command)) {
        Ok(worker) => worker.join().unwrap_or_else(|_| Err(Failure::new("rshape itself failed; this is a bug in it"))),
        Err(error) => Err(Failure::new(format!("cannot start a thread: {error}"))),
    };
    let status = result.unwrap_or_else(|failure| {
        report::remark(&report::text::failure(&failure));
        Status::Refused
    });
    ExitCode::from(status.code())
}
