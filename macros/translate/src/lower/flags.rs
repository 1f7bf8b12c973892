//! Variables that a condition has shown to hold no function.
//!
//! In `function(x, plot = FALSE) if (plot) plot(x)`, the argument `plot` could be a function, and the call would find it.
//! But `if` stops on a function. So wherever it has got past one, the call passes over the argument.

use super::frame::Value;
use super::lowerer::Lowerer;
use crate::syntax::Expr;
use crate::tree_facts::walk;

impl<'a> Lowerer<'a> {
    /// Notes the variables that `condition` has surely taken for `TRUE` or `FALSE`. `held` is its result, if that is known.
    pub(super) fn note_flags(&mut self, condition: &'a Expr, held: Option<bool>) {
        let condition = walk::unwrapped(condition);
        if let Some(Value::Var(flag)) = walk::name(condition).and_then(|name| self.binding(name)) {
            self.frame.flags.push(flag);
        }
        // An assignment in the condition may have replaced a variable after it was read.
        let Some((operator, operands)) = walk::call(condition).filter(|_| walk::assignments(condition).is_empty())
        else {
            return;
        };
        let (evaluated, held) = match (operator, held) {
            ("!", _) => (1, held.map(|held| !held)),
            ("&&", Some(true)) | ("||", Some(false)) => (2, held),
            ("&&" | "||", _) => (1, None),
            _ => return,
        };
        walk::values(operands).take(evaluated).for_each(|operand| self.note_flags(operand, held));
    }

    /// Whether a call of `name` passes over this frame's variable, because that is a flag.
    ///
    /// Only `check` asks. Code that runs would else be refused for a function that it lacks, and may never call.
    pub(super) fn is_flag(&self, name: &'a str) -> bool {
        self.is_check() && matches!(self.binding(name), Some(Value::Var(var)) if self.frame.flags.contains(&var))
    }
}
