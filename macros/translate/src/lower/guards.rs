//! A function's own checks of its arguments, as in `if (nrow(a) != ncol(b)) stop("shapes differ")`.

use super::lowerer::Lowerer;
use crate::signature::described::Complaint;
use crate::ssa::{Language, Told, Var};
use crate::syntax::{Expr, ExprKind};
use crate::tree_facts::walk;

/// The most characters of a guard's message that are shown.
const LONGEST_MESSAGE: usize = 200;

impl<'a> Lowerer<'a> {
    /// Checks `if (condition)` as a guard, if the `arm` that is taken when it is `truth` ends in `stop`.
    pub(super) fn guard_arm(&mut self, condition: &Expr, value: Var, truth: bool, arm: &'a Expr) {
        let last = match &arm.kind {
            ExprKind::Block(statements) if !walk::returns(arm) && !walk::leaves_loop(arm) => statements.last(),
            _ => Some(arm),
        };
        if let Some(call) = last.filter(|last| matches!(walk::call(last), Some(("stop", _))))
            && self.plain_base("stop").is_some()
        {
            self.check_guard(condition, value, truth, message_of(call));
        }
    }

    /// Checks a condition that stops the call with `message` if its `value` is `truth`.
    pub(super) fn check_guard(&mut self, condition: &Expr, value: Var, truth: bool, message: String) {
        // In a proof, a guard only narrows the sizes that the rest of the body must take.
        if !self.is_check() || self.frame.is_top() || self.frame.quiet || !self.signatures.is_empty() {
            return;
        }
        let site = self.site("guard", condition.place, condition.place);
        let message = message.split_whitespace().collect::<Vec<_>>().join(" ");
        let message = message.chars().filter(|letter| !letter.is_control()).take(LONGEST_MESSAGE).collect();
        let label = format!("this is {} for these arguments, so the call stops", if truth { "TRUE" } else { "FALSE" });
        self.out.program.sites[site].complaints = vec![Some(Complaint { message, label })];
        self.demand(value);
        let truth = self.told(Told::Number(usize::from(truth)));
        self.check(Language::Guard, &[value, truth], site);
    }
}

/// What a call of `stop` says, with `...` for each part that is computed.
fn message_of(call: &Expr) -> String {
    let Some((function, arguments)) = walk::any_call(call) else {
        return walk::string(call).unwrap_or("...").to_owned();
    };
    let mut parts =
        arguments.iter().filter(|given| given.name.is_none()).flat_map(|given| &given.value).map(message_of);
    match function {
        "stop" if arguments.is_empty() => "the function calls stop()".to_owned(),
        "stop" | "paste0" => parts.collect(),
        "paste" => parts.collect::<Vec<_>>().join(" "),
        "gettext" | "gettextf" | "sprintf" => parts.next().unwrap_or_default(),
        _ => "...".to_owned(),
    }
}
