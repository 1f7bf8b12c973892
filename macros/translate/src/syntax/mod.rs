//! R text to a syntax tree.

mod tree;

pub use tree::{Argument, Expr, ExprKind, Literal, Parameter, Place};
