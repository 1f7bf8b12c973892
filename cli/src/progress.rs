//! Progress on standard error, shown only on a terminal and only once work has lasted.

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressState, ProgressStyle};
use std::fmt::Write;
use std::sync::LazyLock;
use std::time::Duration;

static SCREEN: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// Work that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(500);

/// A line that shows `doing`, the count of `steps` if there are several, and the bar's message. It goes when dropped.
pub fn start(doing: &'static str, steps: usize) -> ProgressBar {
    let state = move |state: &ProgressState, line: &mut dyn Write| {
        if state.elapsed() >= PATIENCE {
            let count = if steps > 1 { format!(" {}/{steps}", state.pos()) } else { String::new() };
            let _ = write!(line, "{doing}{count} ({} s)", state.elapsed().as_secs());
        }
    };
    let style = ProgressStyle::with_template("{state} {wide_msg}").expect("a valid template").with_key("state", state);
    let bar = SCREEN.add(ProgressBar::no_length().with_style(style).with_finish(ProgressFinish::AndClear));
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    bar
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
