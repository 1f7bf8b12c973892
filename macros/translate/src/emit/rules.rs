//! How a step's rule is spelled: the rule itself, inside the wrappers that the step calls for.

use super::emitter::Emitter;
use super::types;
use crate::base::Function;
use crate::obligations::{is_plain_only, obligation, refinement};
use crate::ssa::{FunctionId, Knowledge, Language, Program, Rule, Step};
use crate::translation::{Gives, Target};

impl Emitter<'_> {
    /// The rule of `step`. With `audited`, its verdict also says whether it was decided.
    pub(super) fn rule(&self, step: &Step, audited: bool) -> String {
        let (rule, obligation) = match &step.rule {
            Rule::Base(function) => (base_rule(self.program, self.target, function, step), Some(obligation(function))),
            Rule::Language(rule) => (format!("r::{rule:?}"), language_obligation(*rule)),
            Rule::Nth(index) => (format!("r::Nth<{}>", types::natural(*index)), None),
            Rule::Close(function) => {
                (format!("r::Close<{}, {}>", self.names.function(*function), self.formals(*function)), None)
            }
            Rule::Enter | Rule::Repeat(_) => unreachable!("the passes replace the marks around loops"),
        };
        let rule = match obligation.filter(|_| audited && step.site.is_some()) {
            Some(obligation) => format!("r::Audit<{rule}, r::{obligation}>"),
            None => rule,
        };
        if step.excusable && step.site.is_some() { format!("r::Excusable<{rule}>") } else { rule }
    }

    /// A function's formals. They have names only if some call needs them.
    fn formals(&self, function: FunctionId) -> String {
        let kind = |(name, _): &(String, _)| match name.as_str() {
            "..." => "r::Rest".to_owned(),
            _ if self.has_labels && !name.is_empty() => format!("r::Formal<{}>", types::text(name)),
            _ => "r::Formal".to_owned(),
        };
        types::list(self.program.functions[function].parameters.iter().map(kind))
    }
}

fn base_rule(program: &Program, target: Target, function: &Function, step: &Step) -> String {
    let mut rule = types::operation(function);
    let is_wanted = |refinement: &&str| match *refinement {
        "RefineAssignment" => true,
        // `known!` would show its hint to Rust.
        "RefineReading" if matches!(target, Target::Macro { gives: Gives::Known, .. }) => false,
        "RefineVarying" | "RefinePower" => program[step.out].lifted && !program.signed.is_empty(),
        _ => program[step.out].lifted,
    };
    if let Some(refinement) = refinement(function).filter(is_wanted).filter(|_| program.knowledge == Knowledge::Full) {
        rule = format!("r::Refine<{rule}, r::{refinement}>");
    }
    match step.presumes {
        true if is_plain_only(function) => format!("r::Presume<{rule}, r::B1>"),
        true => format!("r::Presume<{rule}>"),
        false => rule,
    }
}

fn language_obligation(rule: Language) -> Option<&'static str> {
    Some(match rule {
        Language::Condition | Language::Operand => "OnOneNumber",
        Language::Selector => "OnOneCell",
        Language::Item | Language::Counter | Language::CallSigned => "Always",
        Language::Call | Language::CallMatched => "OnCall",
        _ => return None,
    })
}
