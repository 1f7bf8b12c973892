//! A base function's rule against its kernel.

use super::claim::Mode;
use super::ruling::{self, Question, Ruling};
use super::signature::Operand;
use super::term::Term;
use super::{TRIALS, parts, value};
use fastrand::Rng;
use rshape::__private::{self as r, Dynamic, ErrorKind, View};
use rshape_translate::base::{self, Function};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// The step to ask rustc about.
pub fn question(function: &Function, operands: &[Operand]) -> Question {
    Question {
        operation: format!("base::{}", function.type_name()),
        calls: function.formals.iter().any(|formal| formal.function),
        operands: operands.iter().map(Operand::rust).collect(),
    }
}

/// How many signatures a function gets: more if it has more to vary, fewer if others exercise the same rule.
pub fn share(function: &Function) -> usize {
    let head = |function: &Function| function.rule.split('(').next();
    let sharers = base::all().iter().filter(|other| head(other) == head(function)).count();
    let varied = function.supported().filter(|formal| formal.usual || formal.shapes_result || formal.function);
    let weight: usize = varied.map(|formal| if formal.name == "..." { 3 } else { 1 }).sum();
    (12 * weight * weight.min(2) / sharers).clamp(4, 72)
}

/// The base function that R calls `name`, as a value.
pub fn kernel(name: &str) -> View<'static> {
    let kernels = include!(concat!(env!("OUT_DIR"), "/kernels.rs"));
    kernels[base::all().iter().position(|function| function.name == name).expect("a base function")]
}

/// Runs the kernel on values of the operands' types, and has `check` look at each result. Gives the errors.
fn trials(
    rng: &mut Rng,
    function: &Function,
    operands: &[Operand],
    check: impl Fn(&[View], View) -> Result<(), String>,
) -> Result<Vec<r::Error>, String> {
    let kernel = kernel(function.name).function().expect("a function");
    let mut errors = Vec::new();
    for trial in 0..TRIALS {
        // Elsewhere a large number might be taken for a length, and allocated.
        let large = trial == 0 && ["Operators", "Summaries"].contains(&function.group);
        let values: Vec<Dynamic> = operands.iter().map(|operand| operand.inhabitant(rng, large)).collect();
        let views: Vec<View> = values.iter().map(Dynamic::view).collect();
        let found = match catch_unwind(AssertUnwindSafe(|| kernel.call_matched(&views))) {
            // Products of known sizes can ask for gigabytes, and once is enough.
            Ok(Ok(result)) if result.view().len() > 1 << 20 => {
                return check(&views, result.view()).map(|()| Vec::new());
            }
            Ok(Ok(result)) => check(&views, result.view()),
            Ok(Err(error)) => {
                errors.push(error);
                Ok(())
            }
            Err(_) => Err("the kernel panics".to_owned()),
        };
        let call = || views.iter().map(|&view| value::deparse(view)).collect::<Vec<_>>().join(", ");
        found.map_err(|why| format!("{why}, on {}", call()))?;
    }
    Ok(errors)
}

/// Holds all that the type in an `answer` says against the kernel's results.
pub fn judge_parts(rng: &mut Rng, function: &Function, operands: &[Operand], answer: &str) -> Result<(), String> {
    let answer = Term::parse(answer);
    let Some(ty) = ruling::result(&answer) else { return Ok(()) };
    let check = |_: &[View], result: View| match parts::is_true_of(ty, result)
        || is_empty_list(result) && ty.arguments.len() == 3
    {
        true => Ok(()),
        false => Err(format!("the parts of the type lie about {}", value::deparse(result))),
    };
    trials(rng, function, operands, check).map(drop)
}

fn is_empty_list(value: View<'_>) -> bool {
    value::mode(value).is_none() && value.is_empty()
}

/// Holds a ruling against the kernel.
pub fn judge(rng: &mut Rng, function: &Function, operands: &[Operand], ruling: &Ruling) -> Result<(), String> {
    let errors = trials(rng, function, operands, |values, result| match ruling {
        Ruling::Gives(claim) if claim.admits(result) => Ok(()),
        // On no elements these give `list()`. Their type is that for some, and a typed value refuses the list.
        Ruling::Gives(_) if ["sapply", "mapply"].contains(&function.name) && is_empty_list(result) => Ok(()),
        Ruling::Gives(claim) => Err(format!("the type {claim} lies about {}", value::deparse(result))),
        // The kernel makes lists for `dimnames` alone.
        Ruling::Fault(words) if words.starts_with("not supported") && value::mode(result).is_none() => Ok(()),
        // Like the body of a loop, the function is at fault whenever it is reached.
        Ruling::Fault(_) if function.name == "vapply" && values[0].is_empty() => Ok(()),
        Ruling::Fault(_) if function.formals.iter().any(|formal| formal.function) && is_empty_list(result) => Ok(()),
        Ruling::Fault(_) if function.name == "Reduce" && values[1].len() < 2 => Ok(()),
        _ => Err(format!("the rule gives {ruling:?}, but the kernel succeeds")),
    })?;
    let formals = || function.supported().zip(operands);
    let exact = formals().all(|(formal, operand)| operand.is_exact(formal.shapes_result));
    // A fault outside the catalogue is one that no rule looks for, and it may come before one that a rule finds.
    let listed = |error: &r::Error| error.entry().is_some() && error.kind() == ErrorKind::Fault;
    let always = |errors: &[r::Error], words: &str| {
        errors.len() == TRIALS && errors.iter().all(|error| listed(error) && error.message() == words)
    };
    match (ruling, errors.first().map(r::Error::message)) {
        (Ruling::Malformed(what), _) => Err(format!("the rule gives {what}")),
        // A call can be both unsupported and at fault.
        (Ruling::Fault(words), _) if words.starts_with("not supported") => Ok(()),
        // `vapply`'s function may fail on one cell before any result meets the template.
        (Ruling::Fault(words), Some(first))
            if words.starts_with("values must be") && !first.starts_with("values must be") =>
        {
            Ok(())
        }
        (Ruling::Fault(words), Some(first)) if exact && words != first && always(&errors, first) => {
            Err(format!("the rule says {words:?}, the kernel {first:?}"))
        }
        // The rule does not look at the margins of a table.
        (Ruling::Gives(_), _) if ["proportions", "prop.table"].contains(&function.name) => Ok(()),
        (Ruling::Gives(claim), Some(first)) if exact && claim.mode != Mode::Foreign && always(&errors, first) => {
            // A rule need not read the cells of an argument that is not marked for it.
            let blurred = formals().map(|(formal, x)| if formal.shapes_result { x.clone() } else { x.opaque() });
            let errors = trials(rng, function, &blurred.collect::<Vec<_>>(), |_, _| Ok(()))?;
            if always(&errors, first) { Err(format!("the rule misses {first:?}")) } else { Ok(()) }
        }
        _ => Ok(()),
    }
}
