//! The processes that the command starts, which must not outlive it.

use std::io;
use std::ops::{Deref, DerefMut};
use std::process::{Child, Command};
use std::sync::{Mutex, MutexGuard, PoisonError};

/// A child that is stopped if the command is terminated.
pub struct Running(Child);

/// What to stop for one child.
#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix has signals to answer"))]
pub(super) struct Entry {
    pub id: u32,
    /// Whether it leads a process group of its own.
    pub leads_group: bool,
}

/// The children that are running. While this is held, none can start and none is seen to end.
pub(super) fn running() -> MutexGuard<'static, Vec<Entry>> {
    static RUNNING: Mutex<Vec<Entry>> = Mutex::new(Vec::new());
    RUNNING.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Running {
    /// Starts a program in the command's own process group, so that it can read the terminal and pauses at Ctrl-Z.
    pub fn start(command: &mut Command) -> io::Result<Self> {
        Self::spawn(command, false)
    }

    /// Starts a program that leaves its own children running when it is stopped, as Cargo does.
    pub fn start_group(command: &mut Command) -> io::Result<Self> {
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(command, 0);
        Self::spawn(command, true)
    }

    fn spawn(command: &mut Command, leads_group: bool) -> io::Result<Self> {
        let mut running = running();
        let child = command.spawn()?;
        running.push(Entry { id: child.id(), leads_group });
        Ok(Self(child))
    }
}

impl Deref for Running {
    type Target = Child;

    fn deref(&self) -> &Child {
        &self.0
    }
}

impl DerefMut for Running {
    fn deref_mut(&mut self) -> &mut Child {
        &mut self.0
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        // Ctrl-C reaches a child too. Its end is then no failure to report.
        #[cfg(unix)]
        super::signals::wait_if_terminated();
        running().retain(|entry| entry.id != self.0.id());
    }
}
