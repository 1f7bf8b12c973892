//! GNU R as a peer: one process that times loops on request.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, ChildStdout, Command, Stdio};
use std::time::Duration;

/// A running R.
pub struct GnuR {
    process: Child,
    input: ChildStdin,
    output: BufReader<ChildStdout>,
}

impl GnuR {
    /// Starts R, if it is installed.
    pub fn start() -> Option<Self> {
        let mut command = Command::new("R");
        let mut process =
            command.args(["--vanilla", "--no-echo"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().ok()?;
        Some(Self { input: process.stdin.take()?, output: BufReader::new(process.stdout.take()?), process })
    }

    /// Runs `setup`, and compiles a loop over `code` for [`time`](Self::time).
    pub fn prepare(&mut self, setup: &str, code: &str) {
        writeln!(
            self.input,
            "{setup}; timed <- compiler::cmpfun(function(rounds) for (round in seq_len(rounds)) {{ {code} }})"
        )
        .expect("R is running");
        // Criterion must not take the setup for a slow round, or it asks for too few to outweigh R's clock.
        self.time(1);
    }

    /// The time of that many rounds, by R's own clock.
    pub fn time(&mut self, rounds: u64) -> Duration {
        let request =
            format!("start <- Sys.time(); timed({rounds}); cat(as.numeric(Sys.time() - start, units = 'secs'), '\\n')");
        writeln!(self.input, "{request}; flush(stdout())").expect("R is running");
        let mut line = String::new();
        self.output.read_line(&mut line).expect("R is running");
        Duration::from_secs_f64(line.trim().parse().expect("R answers with seconds"))
    }
}

impl Drop for GnuR {
    fn drop(&mut self) {
        let _ = writeln!(self.input, "quit()");
        let _ = self.process.wait();
    }
}
