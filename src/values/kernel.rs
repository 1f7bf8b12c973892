//! What ties a base function's type to its kernel.

use super::{Mode, Shape, Value};
use crate::faults::Result;
use crate::storage::{Dynamic, Node, View};
use crate::typelevel::{Bool, Rule, Term};

/// The run-time half of a base function.
pub trait Kernel: Rule {
    /// The kind of each formal argument.
    type Signature: Term;
    /// Whether its rule surely reads the mode of every operand. That of `cat` does not.
    type ReadsAll: Bool;
    /// The function as a value.
    const NODE: &'static Node;
    /// Runs it on one view for each supported formal argument.
    fn run(arguments: &[View<'_>]) -> Result<Dynamic>;

    /// The result, if the arguments allow a quicker way to it that the compiler can inline.
    #[inline(always)]
    fn shortcut<M: Mode, S: Shape>(_arguments: &[View<'_>]) -> Option<Value<M, S>> {
        None
    }
}
