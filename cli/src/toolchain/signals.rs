//! Leaving nothing behind when the command is terminated.

use super::child::{self, Entry};
use rustix::process::{Pid, Signal, kill_process, kill_process_group};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;
use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock};
use std::{fs, thread};
use tempfile::TempDir;

static TERMINATED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, a signal that ends the command first stops its children and removes its temporary files. Gives the
/// folder that those files go into.
pub fn clean_up_on_signals() -> Option<TempDir> {
    let scratch = TempDir::with_prefix("rshape-").ok();
    let folder = scratch.as_ref().map(|scratch| scratch.path().to_owned());
    if let Some(folder) = &folder {
        let _ = tempfile::env::override_temp_dir(folder);
    }
    // Without this the command still does its work.
    let _ = listen(folder);
    scratch
}

fn listen(scratch: Option<PathBuf>) -> io::Result<()> {
    let mut signals = Signals::new([0; 0])?;
    let handle = signals.handle();
    thread::Builder::new().spawn(move || {
        let Some(signal) = signals.forever().next() else { return };
        let running = child::running();
        for &Entry { id, leads_group } in running.iter() {
            let kill = if leads_group { kill_process_group } else { kill_process };
            let _ = Pid::from_raw(id.cast_signed()).map(|pid| kill(pid, Signal::KILL));
        }
        let _ = scratch.map(fs::remove_dir_all);
        // The command ends by the same signal, so that its caller can tell.
        let _ = signal_hook::low_level::emulate_default_handler(signal);
    })?;
    for signal in [SIGTERM, SIGINT, SIGHUP, SIGQUIT].into_iter().filter(|&signal| !is_ignored(signal)) {
        handle.add_signal(signal)?;
        signal_hook::flag::register(signal, Arc::clone(&TERMINATED))?;
    }
    Ok(())
}

/// Whether the caller asked to have `signal` ignored, as `nohup` does. Linux tells; elsewhere, a hang-up counts only
/// on a terminal.
fn is_ignored(signal: i32) -> bool {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    match status.lines().find_map(|line| u128::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok()) {
        Some(mask) => mask >> (signal - 1) & 1 == 1,
        None => signal == SIGHUP && !io::stderr().is_terminal(),
    }
}

/// Never returns once a signal has come, since the listener is about to end the process.
pub(super) fn wait_if_terminated() {
    while TERMINATED.load(Ordering::SeqCst) {
        thread::park();
    }
}
