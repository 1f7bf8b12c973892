//! The types program: at the top level a `let` for each step, and in a function the `where` clause of an impl.

use super::code::Code;
use super::emitter::Emitter;
use super::names::commas;
use super::tokens::{Tokens, lex};
use super::types;
use crate::ssa::{Function, FunctionId, Replay, SiteId, Step, Var};
use crate::translation::Target;
use proc_macro2::TokenStream;
use quote::quote;
use std::collections::HashMap;

/// Puts steps in dead code, and brings out the witnesses with these `names`. rustc infers their types all the same, but
/// its borrow checker does not evaluate the rules a second time.
pub(super) fn types_program(steps: TokenStream, mut names: Vec<String>) -> TokenStream {
    // `Default` is for tuples of at most 12.
    while names.len() > 12 {
        names = names.chunks(12).map(|group| format!("({},)", group.join(", "))).collect();
    }
    let names = lex(&names.iter().map(|name| format!("{name},")).collect::<String>());
    // A pattern on the first `let` would give rustc one open question for each name, to ask again at every step.
    quote! {
        let types = if false { loop {} #steps (#names) } else { ::core::default::Default::default() };
        let (#names) = types;
    }
}

impl Emitter<'_> {
    /// The witness of a step's rule, and the tuple of its operands.
    fn step_parts(&self, step: &Step, audited: bool, code: &mut Code<'_>) -> (String, String) {
        let operands: String = step.operands.iter().map(|&var| code.witness(var) + ",").collect();
        (format!("r::ty::<{}>()", self.rule(step, audited)), format!("({operands})"))
    }

    /// A step whose verdict is ignored.
    pub(super) fn inferred_step(&self, step: &Step, code: &mut Code<'_>) -> String {
        let (rule, operands) = self.step_parts(step, false, code);
        format!("let {} = {rule}.infer({operands});", code.witness(step.out))
    }

    /// The steps outside any function, and what has rustc report their verdicts.
    pub(super) fn top_level_steps(&mut self, code: &mut Code<'_>, tokens: &mut Tokens) {
        let program = self.program;
        let is_check = matches!(self.target, Target::Check { .. });
        let mut verdicts = Vec::new();
        for step in &program.main.steps {
            match step.site {
                Some(site) if is_check => {
                    let (out, (rule, operands)) = (code.witness(step.out), self.step_parts(step, true, code));
                    verdicts.push(format!("_v{}", step.out.0));
                    tokens.text(&format!("let ({out}, _v{}) = {rule}.judge(r::N::<{site}>, {operands});", step.out.0));
                }
                _ => self.checked_step(step, None, code, tokens),
            }
        }
        // An error takes rustc far longer than a step, so one error shows many verdicts.
        for verdicts in verdicts.chunks(200) {
            tokens.text(&format!("r::show_verdicts(({},));", verdicts.join(", ")));
        }
        program.replays.iter().for_each(|replay| self.replay(replay, code, tokens));
    }

    fn replay(&mut self, replay: &Replay, code: &mut Code<'_>, tokens: &mut Tokens) {
        let (path, state) = (code.witness(self.program.main.entry), code.witness(replay.state));
        let sizes = format!("r::ty::<r::FailingSizes>().infer(({path}, {state}))");
        let names = super::names::size_names(replay.signed);
        tokens.text(&format!("let _sizes = r::named({sizes}, {names}); let _standing = r::ty::<r::Sound>();"));
        replay.steps.iter().for_each(|step| self.checked_step(step, Some(replay), code, tokens));
    }

    fn checked_step(&mut self, step: &Step, replay: Option<&Replay>, code: &mut Code<'_>, tokens: &mut Tokens) {
        let Some(site) = step.site else { return tokens.text(&self.inferred_step(step, code)) };
        let demands_proof = replay.is_some_and(|replay| replay.demands_proof);
        let (out, (rule, operands)) = (code.witness(step.out), self.step_parts(step, demands_proof, code));
        if !self.is_macro() {
            return tokens.text(&format!("let {out} = {rule}.report(r::N::<{site}>, {operands});"));
        }
        let step = match demands_proof {
            true => format!("let ({out}, _fault, _standing) = {rule}.prove({operands}, r::step, _standing);"),
            false => format!("let ({out}, _fault) = {rule}.check({operands}, r::step);"),
        };
        let line = if self.host.has_spans() { "()".to_owned() } else { self.line(site) };
        let sizes = if replay.is_some() { "_sizes" } else { "r::NO_SIZES" };
        tokens.spanned(&step, self.span(site));
        // Only a step that enters a function can have a fault there.
        let operators = if self.program.functions.is_empty() { &["<<"][..] } else { &["<<", ">>"] };
        for operator in operators {
            tokens.spanned(&format!("let () = _fault.fault::<{}>()", self.glossary.0), self.span(site));
            tokens.spanned(operator, self.own_span(site));
            tokens.spanned(&format!("{sizes}.check_at::<{line}>();"), self.span(site));
        }
    }

    /// The caret of a site. It resolves names as the rest of the emitted code does.
    pub(super) fn span(&self, site: SiteId) -> proc_macro2::Span {
        proc_macro2::Span::call_site().located_at(self.host.span(self.program.sites[site].caret))
    }

    /// The same caret as the user's own, so that rustc does not add that the error comes from a macro.
    pub(super) fn own_span(&self, site: SiteId) -> proc_macro2::Span {
        self.host.span(self.program.sites[site].caret)
    }

    /// The name of the type that makes rustc's notes tell the R line of a site.
    fn line(&mut self, site: SiteId) -> String {
        let line = self.host.location(self.program.sites[site].caret).line;
        self.lines.insert(line);
        format!("R_line_{line}")
    }

    /// The type that stands for a function, and the impl that gives its result for any arguments.
    pub(super) fn body_impl(&mut self, id: FunctionId, function: &Function) -> String {
        let name = self.names.function(id).to_owned();
        let parameters: Vec<String> = (1..=function.parameters.len()).map(|index| format!("A{index}")).collect();
        let captures: Vec<String> = (1..=function.captures.len()).map(|index| format!("C{index}")).collect();
        let mut generics = [&["P".to_owned()], &parameters[..], &captures[..]].concat();
        let given = [function.body.entry].into_iter().chain(function.parameters.iter().map(|(_, var)| *var));
        let mut spelled: HashMap<Var, String> =
            given.chain(function.captures.iter().copied()).zip(generics.clone()).collect();
        spelled.extend(function.entries.iter().map(|&entry| (entry, "P".to_owned())));
        let program = self.program;
        let spell = |spelled: &HashMap<Var, String>, var: Var| {
            types::fixed(program, var).unwrap_or_else(|| spelled[&var].clone())
        };

        let (mut clauses, mut verdicts) = (String::new(), Vec::new());
        // Two bounds on the same step would leave rustc two answers to choose from.
        let mut firsts: HashMap<(String, String), usize> = HashMap::new();
        for step in &function.body.steps {
            let operands = format!("({},)", commas(step.operands.iter().map(|&var| spell(&spelled, var))));
            let rule = self.rule(step, program.audited && !function.is_pass);
            // The outcome has a name, so that rustc does not go back to the rule for the type and for the verdict.
            let number = *firsts.entry((operands, rule)).or_insert_with_key(|(operands, rule)| {
                let (outcome, out) = (format!("O{}", step.out.0), format!("T{}", step.out.0));
                clauses +=
                    &format!("{operands}: r::Begin<{rule}, Outcome = {outcome}>, {outcome}: r::Finish<Out = {out}>,\n");
                generics.extend([outcome, out]);
                step.out.0
            });
            if let Some(site) = step.site {
                let owner = if self.is_macro() && !self.host.has_spans() { self.line(site) } else { name.clone() };
                verdicts.push(format!("r::At<{owner}, {site}, O{number}::Verdict>"));
                self.blamed.insert((owner, site));
            }
            spelled.insert(step.out, format!("T{number}"));
        }
        format!(
            "struct {name} {{}}\nimpl<{}> r::Body<P, {}, {}> for {name} where {clauses} {{ type Ending = ({}, {}); }}",
            commas(generics),
            types::list(parameters),
            types::list(captures),
            spell(&spelled, function.body.result),
            both(&verdicts),
        )
    }
}

/// The verdicts as a balanced tree, which keeps rustc's recursion shallow.
fn both(verdicts: &[String]) -> String {
    match verdicts {
        [] => "r::Fine".to_owned(),
        [only] => only.clone(),
        _ => {
            let (left, right) = verdicts.split_at(verdicts.len() / 2);
            format!("r::Both<{}, {}>", both(left), both(right))
        }
    }
}
