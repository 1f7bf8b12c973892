//! What the cell-wise functions compute and how values print. Each expected text is that of GNU R 4.2.2.

mod maths;
mod matrices;
mod operators;
mod printing;
mod searching;
mod signals;
mod summaries;
mod text;

#[track_caller]
fn prints(value: impl ToString, lines: &[&str]) {
    assert_eq!(value.to_string(), lines.join("\n"));
}

#[track_caller]
fn stops<T>(result: Result<T, rshape::Error>, message: &str) {
    assert_eq!(result.err().as_ref().map(rshape::Error::message), Some(message));
}
