//! How translated code starts, and what becomes of its errors.

use crate::faults::{Error, ErrorKind, Result, Site};
use std::io::Write;
use std::process::ExitCode;

/// The stack of a script. Only the part that is used takes memory.
const SCRIPT_STACK: usize = 1 << 30;

/// Runs code that may fail.
#[inline(always)]
pub fn attempt<T>(code: impl FnOnce() -> Result<T>) -> Result<T> {
    code()
}

/// Runs code that may give up.
#[inline(always)]
pub fn directly<T>(code: impl FnOnce() -> Option<T>) -> Option<T> {
    code()
}

/// An error that the translator foresaw, but that only a run may raise.
#[cold]
pub fn fault(message: &str, site: &'static Site) -> Error {
    Error::new(message).at(site)
}

/// The error, at `site` unless it has a place already.
#[cold]
pub fn placed(error: Error, site: &'static Site) -> Error {
    error.at(site)
}

/// Runs a whole script. An error goes to the file that the first argument names, as fields with NUL between them, or
/// without that argument, to standard error.
pub fn script(code: fn() -> Result<()>) -> ExitCode {
    exit_when_output_fails();
    let result = match std::thread::Builder::new().stack_size(SCRIPT_STACK).spawn(code) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
        Err(_) => code(),
    };
    // There is nobody left to tell if the output is closed.
    let _ = std::io::stdout().flush();
    let Err(error) = result else { return ExitCode::SUCCESS };
    let [line, column] =
        error.location().map(|(_, line, column)| [line, column].map(|n| n.to_string())).unwrap_or_default();
    let fields = [Some(error.message()), error.detail(), error.entry(), error.expression(), Some(&line), Some(&column)];
    let report = fields.map(Option::unwrap_or_default).join("\0");
    if std::env::args_os().nth(1).is_none_or(|path| std::fs::write(path, report).is_err()) {
        let _ = writeln!(std::io::stderr(), "Error: {error}");
    }
    ExitCode::from(if error.kind() == ErrorKind::Unsupported { 3 } else { 1 })
}

/// Ends a script whose output cannot be written: quietly if the reader has left, as `head` does.
fn exit_when_output_fails() {
    let other = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| match panic.payload_as_str() {
        Some(text) if text.starts_with("failed printing to std") => {
            let reader_left = is_broken_pipe(text);
            if !reader_left {
                let _ = writeln!(std::io::stderr(), "error: {text}");
            }
            std::process::exit(if reader_left { 0 } else { 2 })
        }
        _ => other(panic),
    }));
}

/// Whether the message ends with the system's code for a pipe that has no reader. The words before the code depend on
/// the system and on its language.
fn is_broken_pipe(message: &str) -> bool {
    let code = message.rsplit_once("(os error ").and_then(|(_, code)| code.strip_suffix(')')?.parse().ok());
    code.is_some_and(|code| std::io::Error::from_raw_os_error(code).kind() == std::io::ErrorKind::BrokenPipe)
}

#[cfg(test)]
mod tests {
    use super::is_broken_pipe;
    use std::io::Write;

    #[test]
    fn a_broken_pipe_is_known_by_its_code_in_any_language() {
        let (reader, mut writer) = std::io::pipe().unwrap();
        drop(reader);
        let error = writer.write_all(b"lost").unwrap_err();
        assert!(is_broken_pipe(&format!("failed printing to stdout: {error}")));
        assert!(is_broken_pipe(&format!("Die Pipe wird geschlossen. (os error {})", error.raw_os_error().unwrap())));
        assert!(!is_broken_pipe("failed printing to stdout: No space left on device (os error 28)"));
    }
}
