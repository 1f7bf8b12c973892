//! A command that is terminated leaves nothing behind.

use crate::support::{command, folder, rshape, shell_script};
use rustix::process::{Pid, Signal, kill_process};
use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{env, fs, thread};

/// Sends `signals` once the work has said `started`. The command must die of the last, and so must all that it began.
///
/// Each of them inherits the command's standard output as file 3, so that pipe closes only when the last has ended.
fn terminate(shell: &str, rshape: &Command, signals: &[Signal]) {
    let temporary = tempfile::tempdir().unwrap();
    let mut starter = Command::new("sh");
    starter.args(["-c", &format!("{shell} exec \"$@\" 3>&1"), "sh"]).arg(rshape.get_program()).args(rshape.get_args());
    starter.envs(rshape.get_envs().map(|(name, value)| (name, value.unwrap()))).env("TMPDIR", temporary.path());
    let mut child = starter.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap());
    assert_eq!(output.by_ref().lines().next().unwrap().unwrap(), "started");
    signals.iter().for_each(|&signal| kill_process(Pid::from_child(&child), signal).unwrap());
    assert_eq!(child.wait().unwrap().signal(), signals.last().map(|signal| signal.as_raw()));

    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || sender.send(output.bytes().count()));
    assert_eq!(receiver.recv_timeout(Duration::from_secs(60)), Ok(0), "a process is still running");
    assert_eq!(fs::read_dir(temporary.path()).unwrap().count(), 0, "temporary files are left");
}

const SLOW: &str = "echo started >&3; exec sleep 100";

#[test]
fn rustc_is_stopped() {
    rshape(&["check", "-e", "1 + 1"]).says(0, "");
    let tools = folder::<&str>(&[]);
    shell_script(&tools.path().join("slow"), &format!("[ \"$1\" = -vV ] && exec rustc -vV; {SLOW}"));
    let mut check = command(&["check", "--no-cache", "-e", "1 + 1"]);
    check.env("RUSTC", tools.path().join("slow"));
    terminate("", &check, &[Signal::TERM]);
    // As under `nohup`.
    terminate("trap '' HUP;", &check, &[Signal::HUP, Signal::TERM]);
}

#[test]
fn cargo_is_stopped_with_all_that_it_started() {
    let tools = folder::<&str>(&[]);
    shell_script(&tools.path().join("cargo"), &format!("({SLOW}) & wait"));
    let mut check = command(&["check", "-e", "1 + 1"]);
    check.env("PATH", format!("{}:{}", tools.path().display(), env::var("PATH").unwrap()));
    terminate("", check.env("RSHAPE_CACHE_DIR", tools.path().join("cache")), &[Signal::TERM]);
}

#[test]
fn a_running_script_is_stopped() {
    let run = command(&["run", "-e", "cat('started\\n'); i <- 0; while (i < 1e11) i <- i + 1"]);
    terminate("", &run, &[Signal::TERM]);
}
