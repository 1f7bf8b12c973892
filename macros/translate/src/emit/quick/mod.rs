//! Quick versions as Rust: how each starts from the general version's values, and hands back to it.
//!
//! A number is `q12`, the cells of a vector are `c12`, a lane is `l12`, and a function with data is `f12`, after their variables.

mod actions;

use super::code::Code;
use super::emitter::Emitter;
use super::names::{self, commas};
use crate::passes::quick::{Action, How, Plan, Role, everything, reads};
use crate::ssa::{FunctionId, Label, Storage, Var};
use actions::Writer;
use std::collections::BTreeSet;

/// The words in the journal of a loop with loops inside: two for each cell written, or one in a sweep. A round that needs
/// more is left to the general version, which then costs little beside the quick loops that it runs.
const JOURNAL: usize = 2048;

/// What a quick version takes from the general one.
#[derive(Default)]
struct Inputs {
    checked: BTreeSet<Var>,
    numbers: BTreeSet<Var>,
    cells: BTreeSet<Var>,
    functions: BTreeSet<Var>,
    /// The cursor of a `for` loop.
    counter: Option<Var>,
    /// The vectors that it writes, once for each place that does.
    written: Vec<Var>,
    has_loops: bool,
}

impl Emitter<'_> {
    fn inputs(&self, plan: &Plan<'_>) -> Inputs {
        let (mut inputs, usage) = (Inputs::default(), &plan.usage);
        inputs.numbers.extend(plan.heads.iter().filter(|&&head| usage.is_number(head)));
        for action in everything(&plan.actions) {
            let carried = action.moves().iter().map(|step| (step.source, Role::Number));
            for (var, role) in reads(action, &self.plans.formals).into_iter().chain(carried) {
                match role {
                    Role::Cells => inputs.cells.extend(usage.home(var)),
                    _ if plan.is_local(var) => {}
                    Role::Counter => inputs.counter = Some(var),
                    _ => _ = inputs.numbers.insert(var),
                }
            }
            match action {
                Action::Check(var) => inputs.checked.extend(usage.home(*var)),
                Action::Let { how: How::Call(_, closure), .. } => inputs.functions.extend(closure),
                Action::Let { how: How::Write, operands, .. } => inputs.written.extend(usage.home(operands[0])),
                Action::Loop { .. } => inputs.has_loops = true,
                _ => {}
            }
        }
        inputs.checked.retain(|var| !inputs.numbers.contains(var) && !inputs.cells.contains(var));
        inputs
    }

    /// Tests the guesses about the inputs, and breaks from `'start` if one is wrong.
    fn start(&self, plan: &Plan<'_>, inputs: &Inputs, code: &mut Code<'_>) -> String {
        let take = |name: String, value: String| format!("let Some(mut {name}) = {value} else {{ break 'start }};\n");
        let mut text = String::new();
        for &var in &inputs.checked {
            text += &format!("if !r::quick::is_data({}) {{ break 'start }}\n", code.view(var));
        }
        for &var in &inputs.numbers {
            text += &take(format!("q{}", var.0), format!("{}::of({})", actions::kind(plan, var), code.view(var)));
        }
        for &var in &inputs.functions {
            text.extend(plan.closures.get(&var).map(|close| self.operation(var, close, code)));
            text += &take(format!("f{}", var.0), format!("r::quick::function({})", code.view(var)));
        }
        for &var in &inputs.cells {
            let cells = match (inputs.written.contains(&var), &self.program[var].storage) {
                (false, _) => format!("r::quick::Readable::of({})", code.view(var)),
                (true, Storage::Optional) => format!("{}.as_mut().and_then(r::quick::Writable::of)", code.name(var)),
                (true, _) => format!("r::quick::Writable::of(&mut {})", code.name(var)),
            };
            text += &take(format!("c{}", var.0), cells);
        }
        text.extend(inputs.counter.map(|cursor| take(format!("q{}", cursor.0), code.name(cursor) + ".steps()")));
        text
    }

    /// What runs before each general round of a loop: as many quick rounds as succeed.
    pub(super) fn quick_rounds(&self, label: Label, plan: &Plan<'_>, code: &mut Code<'_>) -> String {
        let inputs = self.inputs(plan);
        let written: Vec<Var> = inputs.written.iter().copied().collect::<BTreeSet<_>>().into_iter().collect();
        let mut text = self.start(plan, &inputs, code);
        if plan.calls().next().is_some() {
            text += "let calls = r::quick::calls_left();\n";
        }
        let (mut commit, mut rounds) = ("went_on = true;".to_owned(), String::new());
        if !written.is_empty() {
            let room = if inputs.has_loops { JOURNAL } else { 2 * inputs.written.len() };
            rounds += &format!("let mut room = [0; {room}];\n");
            rounds += "let mut journal = r::quick::Journal::new(&mut room);\n";
            commit += "journal.commit();";
        }
        let round = Writer::new(self, plan, &written, Some((label, commit))).text();
        rounds += &format!("'leave: {{ 'q{label}: loop {{\n{round}}} }}\n");
        for (index, vector) in written.iter().enumerate() {
            rounds += &format!("journal.undo({index}, c{});\n", vector.0);
        }
        text += &self.by_modes(&inputs, rounds);
        text += "if !went_on { break 'start }\n";
        text.extend(inputs.counter.map(|cursor| format!("{}.resume(q{});\n", code.name(cursor), cursor.0)));
        for &head in plan.heads.iter().filter(|&&head| plan.usage.is_number(head)) {
            let value = format!("{}.number({})", code.witness(head), actions::real(plan, head));
            let value = if self.program[head].storage == Storage::Optional { format!("Some({value})") } else { value };
            text += &format!("{} = {value};\n", code.name(head));
        }
        format!(
            "#[allow(unused)] if tries{label}.is_due() {{
                let mut went_on = false;
                'start: {{ {text} }}
                tries{label}.note(went_on);
            }}\n"
        )
    }

    /// In a macro, a second copy of `rounds` for when all the vectors are doubles. A script cannot wait for that.
    fn by_modes(&self, inputs: &Inputs, rounds: String) -> String {
        if !self.is_macro() || inputs.cells.is_empty() {
            return rounds;
        }
        let tests: Vec<String> = inputs.cells.iter().map(|var| format!("c{}.are_doubles()", var.0)).collect();
        let doubles: String =
            inputs.cells.iter().map(|var| format!("let mut c{0} = c{0}.as_doubles();", var.0)).collect();
        format!("if {} {{ {doubles} {rounds} }} else {{ {rounds} }}", tests.join(" && "))
    }

    /// The quick version of a function.
    pub(super) fn quick_function(&self, id: FunctionId, plan: &Plan<'_>) -> String {
        let (function, mut code) = (&self.program.functions[id], Code::new(self.program, false));
        let (mut inputs, mut formals, mut text) = (self.inputs(plan), vec!["calls: usize".to_owned()], String::new());
        for &(_, var) in &function.parameters {
            if !plan.usage.is_number(var) {
                formals.push(format!("c{}: &r::quick::Readable<'_>", var.0));
            } else {
                formals.push(format!("q{}: r::quick::Real", var.0));
                if plan.wholes.contains(&var) {
                    text += &format!("let q{0} = q{0}.whole()?;\n", var.0);
                }
            }
            for taken in [&mut inputs.checked, &mut inputs.numbers, &mut inputs.cells] {
                taken.remove(&var);
            }
        }
        if self.plans.callees.has_data(id) {
            formals.push("closure: r::Closure<'_>".to_owned());
            for (index, &var) in function.captures.iter().enumerate() {
                text += &format!("let {} = closure.free({index});\n", names::value(self.program, var));
            }
        }
        format!(
            "#[allow(unused)] fn {}_quick({}) -> Option<r::quick::Real> {{
                if calls == 0 {{ return None }}
                let calls = calls - 1;
                {text} 'start: {{ {} 'leave: {{ {} }} }}
                None
            }}",
            self.names.function(id),
            commas(formals),
            self.start(plan, &inputs, &mut code),
            Writer::new(self, plan, &[], None).text(),
        )
    }

    /// What the general version of a recursive function starts with.
    pub(super) fn quick_call(&self, id: FunctionId) -> String {
        let argument = |(index, role): (usize, &Role)| match role {
            Role::Cells => format!("&r::quick::Readable::of(arguments[{index}])?"),
            _ => format!("r::quick::Real::of(arguments[{index}])?"),
        };
        let closure = self.plans.callees.has_data(id).then(|| "closure".to_owned());
        format!(
            "static TRIES: r::quick::Tries = r::quick::Tries::new();
            if let Some(number) = TRIES.attempt(|| {}_quick(r::quick::calls_left(), {})) {{
                return Ok(number.into_dynamic());
            }}\n",
            self.names.function(id),
            commas(self.plans.formals[&id].iter().enumerate().map(argument).chain(closure)),
        )
    }
}
