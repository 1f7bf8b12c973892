//! When to try a quick version again. One that keeps giving up is tried ever more seldom, so it costs next to nothing.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// The most chances that are let pass between two tries.
const LONGEST_WAIT: u32 = 1023;

/// The recent luck of one quick version. A function's is shared by all threads, where a lost update does no harm.
#[derive(Default)]
pub struct Tries {
    wait: AtomicU32,
    next_wait: AtomicU32,
}

impl Tries {
    /// Before the first try.
    #[inline]
    pub const fn new() -> Self {
        Self { wait: AtomicU32::new(0), next_wait: AtomicU32::new(0) }
    }

    /// Whether to take this chance.
    #[inline]
    pub fn is_due(&self) -> bool {
        let wait = self.wait.load(Relaxed);
        if wait > 0 {
            self.wait.store(wait - 1, Relaxed);
        }
        wait == 0
    }

    /// Makes a try, if one is due.
    #[inline]
    pub fn attempt<T>(&self, quick: impl FnOnce() -> Option<T>) -> Option<T> {
        let result = self.is_due().then(quick)?;
        self.note(result.is_some());
        result
    }

    /// Notes whether a try got anywhere.
    #[inline]
    pub fn note(&self, succeeded: bool) {
        let wait = if succeeded { 0 } else { self.next_wait.load(Relaxed) };
        self.wait.store(wait, Relaxed);
        self.next_wait.store(if succeeded { 0 } else { LONGEST_WAIT.min(2 * wait + 1) }, Relaxed);
    }
}
