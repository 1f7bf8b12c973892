//! Room for deep recursion. R allows 5,000 nested calls, which is more than a thread's stack holds.

use super::Generator;
use crate::faults::{Error, Result};
use std::cell::Cell;
use std::{panic, thread};

/// R's own limit on nested calls.
const MAX_DEPTH: usize = 5000;

/// How much of the caller's stack R functions may use: a quarter of what Rust gives a thread.
const BORROWED: usize = 512 << 10;

/// The size of each further stack, of which the last quarter is spare. Untouched pages cost nothing.
const FRESH: usize = 64 << 20;

#[derive(Clone, Copy)]
struct Usage {
    /// The R calls in progress.
    depth: usize,
    /// An address near the start of this thread's share.
    base: usize,
    /// How far from it the stack may grow.
    allowed: usize,
}

thread_local!(static USAGE: Cell<Usage> = const { Cell::new(Usage { depth: 0, base: 0, allowed: 0 }) });

/// Puts the usage back when a call ends, however it ends.
struct Restore(Usage);

impl Drop for Restore {
    fn drop(&mut self) {
        USAGE.set(self.0);
    }
}

#[inline]
fn here() -> usize {
    let marker = 0_u8;
    std::ptr::from_ref(std::hint::black_box(&marker)).addr()
}

/// How many more R calls may nest.
pub fn calls_left() -> usize {
    MAX_DEPTH - USAGE.get().depth
}

/// Runs one R call, on a new thread's stack if this one is running low.
pub fn nested<T: Send>(call: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    let outer = Restore(USAGE.get());
    let Usage { depth, base, allowed } =
        if outer.0.depth == 0 { Usage { depth: 0, base: here(), allowed: BORROWED } } else { outer.0 };
    if depth >= MAX_DEPTH {
        return Err(Error::new("evaluation nested too deeply: infinite recursion"));
    }
    if base.abs_diff(here()) < allowed {
        USAGE.set(Usage { depth: depth + 1, base, allowed });
        return call();
    }
    // The random generator goes to the new thread and comes back, so that the draws stay one sequence.
    let mut generator = Generator::replace(None);
    let result = thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(FRESH).spawn_scoped(scope, || {
            USAGE.set(Usage { depth: depth + 1, base: here(), allowed: FRESH / 4 * 3 });
            Generator::replace(generator.take());
            let result = call();
            generator = Generator::replace(None);
            result
        });
        let worker = worker.map_err(|_| Error::new("evaluation nested too deeply: no room for more stack"))?;
        worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
    });
    Generator::replace(generator);
    result
}
