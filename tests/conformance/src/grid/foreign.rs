//! Operands from code that is not modelled, which is what real scripts mostly have.
//!
//! What a rule says of the result must hold for ordinary values, and the kernels show that. But such an operand may
//! also be a list or have a class, which no kernel takes. So R runs each refused call on those, and must fail too.

use super::claim::{Claim, Contents, Mode, Shape};
use super::signature::Operand;
use super::value;
use crate::process;
use crate::words::is_stricter;
use fastrand::Rng;
use rshape_translate::base::Function;

/// R's commonest values that are not plain vectors.
const OBJECTS: [&str; 8] = [
    "list(1, 2)",
    "list(2)",
    "list()",
    "data.frame(a = 1:2, b = 3:4)",
    "factor(c('a', 'b'))",
    "as.Date('2000-01-01')",
    "table(c(1, 2, 2))",
    "matrix(list(1, 2, 3, 4), 2)",
];

/// A refusal, and calls in R of the types that it refuses.
#[derive(Debug)]
pub struct Doubt {
    refusal: String,
    calls: Vec<String>,
}

fn claims(operands: &mut [Operand]) -> Vec<&mut Claim> {
    let within = |operand| match operand {
        &mut Operand::Value(ref mut claim) => vec![claim],
        Operand::Dots(items) => claims(items),
        _ => Vec::new(),
    };
    operands.iter_mut().flat_map(within).collect()
}

/// Makes some of the values `Foreign`, at least one; `false` if there is none. A few keep their shape, as the result of
/// `matrix(x, 2, 3)` does.
pub fn estrange(rng: &mut Rng, operands: &mut [Operand]) -> bool {
    let claims = claims(operands);
    let Some(chosen) = rng.choice(0..claims.len()) else { return false };
    for (index, claim) in claims.into_iter().enumerate() {
        if index == chosen || rng.u8(..5) == 0 {
            let shape = if rng.bool() { claim.shape.clone() } else { Shape::Any };
            *claim = Claim { mode: Mode::Foreign, shape, contents: Contents::Opaque };
        }
    }
    true
}

/// The calls that would show `refusal` to be wrong. `None` if it does not claim that R fails.
pub fn doubt(rng: &mut Rng, function: &Function, operands: &[Operand], refusal: String) -> Option<Doubt> {
    let mut call = |object: &str| {
        let mut arguments = Vec::new();
        for (formal, operand) in function.supported().zip(operands) {
            match operand {
                Operand::Missing => {}
                Operand::Dots(items) if formal.name == "..." => {
                    arguments.extend(items.iter().map(|item| r_text(rng, item, object)));
                }
                _ => arguments.push(format!("{} = {}", formal.name, r_text(rng, operand, object))),
            }
        }
        format!("`{}`({})", function.name, arguments.join(", "))
    };
    // `Map(f, list(), x)` runs because it never calls `f`, which would fail whenever it is reached.
    let is_of_the_call = function.name == "Map" && refusal.contains("unused argument");
    (!refusal.contains("not supported") && !is_stricter(&refusal) && !is_of_the_call)
        .then(|| Doubt { refusal, calls: OBJECTS.map(&mut call).into() })
}

/// R text for a value of this type. Where it is `Foreign` that is `object`, or a list if it must have some shape.
fn r_text(rng: &mut Rng, operand: &Operand, object: &str) -> String {
    match operand {
        Operand::Value(Claim { mode: Mode::Foreign, shape: Shape::Any, .. }) => object.to_owned(),
        Operand::Value(claim @ Claim { mode: Mode::Foreign, .. }) => {
            let numbers = value::inhabitant(rng, &Claim { mode: Mode::Integer, ..claim.clone() }, false);
            format!("listed({})", value::deparse(numbers.view()))
        }
        Operand::Builtin(name) => format!("`{name}`"),
        Operand::Dots(items) => {
            format!("list({})", items.iter().map(|item| r_text(rng, item, object)).collect::<Vec<_>>().join(", "))
        }
        _ => value::deparse(operand.inhabitant(rng, false).view()),
    }
}

/// Each refusal of a call that R runs without an error or a warning, with that call.
pub fn accepted_by_r(doubts: &[Doubt]) -> Vec<String> {
    let calls: String = doubts.iter().flat_map(|doubt| &doubt.calls).map(|call| format!("{call}\n")).collect();
    let answers = process::rscript(include_str!("foreign.R"), &calls);
    let answers: Vec<&str> = answers.lines().collect();
    assert_eq!(answers.len(), doubts.len() * OBJECTS.len(), "one answer for each call");
    let accepted = doubts.iter().zip(answers.chunks(OBJECTS.len())).filter_map(|(doubt, answers)| {
        let call = &doubt.calls[answers.iter().position(|&answer| answer == "TRUE")?];
        Some(format!("{}, but R runs {call}", doubt.refusal))
    });
    accepted.collect()
}
