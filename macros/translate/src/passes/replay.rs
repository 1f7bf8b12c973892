//! In a macro, checks a refuted body once more at the top level, where rustc puts each error on its R token.

use crate::ssa::{Language, Program, Rule, Step};

/// Gives each of the program's replays its steps. They are on a dead path unless the function was refuted.
pub(super) fn add(program: &mut Program) {
    let mut replays = std::mem::take(&mut program.replays);
    for replay in &mut replays {
        let (start, function) = (program.main.entry, std::mem::take(&mut program.functions[replay.function]));
        let path = function.body.entry;
        let mut steps = vec![Step::new(path, Language::Counterexample, vec![start, replay.state], None)];
        let arguments = program.infer(&mut steps, Language::FailingArguments, vec![path, replay.state]);
        let closing = program.main.steps.iter().find(|step| step.out == replay.closure);
        let captured = closing.map_or(arguments, |step| step.operands[1]);
        let parameters = function.parameters.iter().enumerate().map(|(index, (_, var))| (*var, index, arguments));
        let captures = function.captures.iter().enumerate().map(|(index, var)| (*var, index, captured));
        steps.extend(
            parameters
                .chain(captures)
                .map(|(var, index, list)| Step::new(var, Rule::Nth(index), vec![path, list], None)),
        );
        steps.extend(function.body.steps.iter().cloned());
        let checked = program.infer(
            &mut steps,
            Language::FailingResult,
            vec![path, replay.state, replay.signature, function.body.result],
        );
        steps.iter_mut().filter(|step| step.out == checked).for_each(|step| step.site = Some(replay.result_site));
        replay.steps = steps;
        program.functions[replay.function] = function;
    }
    program.replays = replays;
}
