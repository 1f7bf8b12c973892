//! R text to a syntax tree.
//!
//! The parser is our own: with either R parser on crates.io, the library's dependencies alone take longer to build
//! than nalgebra, and both accept text that R refuses. `tests/syntax` compares it with R's `parse()`.

mod arguments;
mod cursor;
mod expression;
mod lexer;
mod lines;
mod number;
mod pipe;
mod quoted;
mod statement;
mod token;
mod tree;

use crate::problem::{Problem, ProblemKind};
pub use lines::Lines;
pub use tree::{Argument, Expr, ExprKind, Literal, Parameter};

pub use crate::place::Place;

/// How deeply brackets, bodies and right operands may nest. R itself stops at 50 brackets.
pub const MAX_NESTING: usize = 200;

/// The greatest height of a tree, so that any pass may recurse. Each operator of a flat chain adds one level.
pub const MAX_HEIGHT: usize = 500;

/// The statements of `text`, or the first place where it is not R or passes a limit.
pub fn parse(text: &str) -> Result<Vec<Expr>, Problem> {
    cursor::Parser::new(text).program()
}

/// The text of each `#` comment, up to the first thing that is not R.
pub fn comments(text: &str) -> Vec<Place> {
    lexer::scan(text).comments
}

fn invalid(message: impl Into<String>, place: Place) -> Problem {
    Problem { kind: ProblemKind::Syntax, message: message.into(), hint: None, place }
}

fn between(first: Place, last: Place) -> Place {
    Place { start: first.start, end: last.end }
}
