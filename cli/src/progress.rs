//! Progress on standard error, shown only once work has lasted.

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressState, ProgressStyle};
use std::fmt::Write;
use std::sync::LazyLock;
use std::thread;
use std::time::Duration;

static SCREEN: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// Work that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);

/// The time between two lines of progress in a log.
const LOG_PERIOD: Duration = Duration::from_secs(10);

/// On a terminal, a line that shows `doing`, the count of `steps` if there are several, and the bar's message. It goes
/// when dropped.
pub fn start(doing: &'static str, steps: usize) -> ProgressBar {
    let state = move |state: &ProgressState, line: &mut dyn Write| {
        if state.elapsed() >= PATIENCE {
            let _ = line.write_str(&describe(doing, state.pos(), steps, state.elapsed()));
        }
    };
    let style = ProgressStyle::with_template("{state} {wide_msg}").expect("a valid template").with_key("state", state);
    let bar = SCREEN.add(ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear));
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar
}

/// The same for work that may take minutes: where standard error is no terminal, it gets a plain line now and then.
pub fn start_logged(doing: &'static str, steps: usize) -> ProgressBar {
    let bar = start(doing, steps);
    if bar.is_hidden() {
        let watched = bar.downgrade();
        let lines = std::iter::from_fn(move || {
            thread::sleep(LOG_PERIOD);
            watched.upgrade().map(|bar| describe(doing, bar.position(), steps, bar.elapsed()))
        });
        let _ = thread::Builder::new().spawn(|| lines.for_each(|line| announce(&line)));
    }
    bar
}

fn describe(doing: &str, done: u64, steps: usize, elapsed: Duration) -> String {
    let count = if steps > 1 { format!(" {done}/{steps}") } else { String::new() };
    format!("{doing}{count} ({} s)", elapsed.as_secs())
}

/// Runs `print` with the progress lines out of its way.
pub fn suspend<T>(print: impl FnOnce() -> T) -> T {
    SCREEN.suspend(print)
}

/// Says something about the work itself on standard error, terminal or not.
pub fn announce(message: &str) {
    use std::io::Write;
    // A closed standard error is no reason to stop.
    let _ = suspend(|| writeln!(anstream::stderr(), "rshape: {message}"));
}
