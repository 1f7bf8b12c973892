//! The rules on variables: whatever they say for all sizes must hold when numbers are put in.
//!
//! A signature is drawn as usual, and some of its numbers become sizes such as `n + 1`. For each small value of the
//! variables the kernel then runs: its result must fit the rule's type, and if the rule was decided it must not fail.

use super::claim::{Claim, Contents, Extent, Mode, Shape};
use super::ruling::{Question, answers};
use super::signature::{self, Operand};
use super::term::Term;
use super::{Plan, Report, function, value};
use fastrand::Rng;
use rshape::__private::{Dynamic, ErrorKind, View};
use rshape_translate::base::{self, Function};
use rshape_translate::obligations::obligation;

/// A value for each variable, by its rank: `n` is at least 1, `p` at least 2, and `z` at least 0.
type Values = [i64; 3];

const N: &str = "Poly<Var<U1, HCons<U1, HNil>>, U1, U0>";
const P: &str = "Poly<Var<U2, HCons<U2, HNil>>, U1, U0>";
const Z: &str = "Poly<Var<U3, HCons<U0, HNil>>, U1, U0>";

/// A size as a type, and its value.
type Size = (&'static str, fn(Values) -> i64);

/// In a claim, the size at index `i` is written as the number `FIRST_SIZE + i`.
const SIZES: [Size; 8] = [
    ("n", |[n, ..]| n),
    ("n", |[n, ..]| n),
    ("p", |[_, p, _]| p),
    ("z", |[.., z]| z),
    ("Plus<n, U1>", |[n, ..]| n + 1),
    ("Difference<n, U1>", |[n, ..]| n - 1),
    ("Times<n, p>", |[n, p, _]| n * p),
    ("Plus<n, p>", |[n, p, _]| n + p),
];
const FIRST_SIZE: i64 = 1011;

/// The operand with `change` applied to each number that could be a size.
fn with_sizes(operand: &Operand, change: &impl Fn(i64) -> i64) -> Operand {
    let claim = match operand {
        Operand::Value(claim) if claim.mode != Mode::Null => claim,
        Operand::Dots(items) => return Operand::Dots(items.iter().map(|item| with_sizes(item, change)).collect()),
        other => return other.clone(),
    };
    let extent = |extent: &Extent| match *extent {
        Extent::Exact(size) => Extent::Exact(change(size as i64) as usize),
        Extent::AtMost(size) => Extent::AtMost(change(size as i64) as usize),
        Extent::Unknown => Extent::Unknown,
    };
    let shape = match &claim.shape {
        Shape::Len(length) => Shape::Len(extent(length)),
        Shape::Dim(extents) => Shape::Dim(extents.iter().map(extent).collect()),
        Shape::Any => Shape::Any,
    };
    let is_number = matches!(claim.mode, Mode::Integer | Mode::Double);
    let (shape, contents) = match (&claim.contents, &shape) {
        // A list of numbers keeps its length, and may hold sizes, as `c(n, p)` does.
        (Contents::Listed(items), Shape::Len(_)) if is_number && items.len() <= 2 => {
            (claim.shape.clone(), Contents::Listed(items.iter().map(|item| item.map(change)).collect()))
        }
        (Contents::Listed(_), _) if shape != claim.shape => (shape, Contents::Opaque),
        (Contents::Run { .. }, _) if !is_number && shape != claim.shape => (shape, Contents::Opaque),
        (&Contents::Run { from, .. }, &Shape::Len(Extent::Exact(length @ 0..=1))) => {
            (shape, Contents::Listed(vec![Some(from); length]))
        }
        (Contents::Run { .. }, Shape::Dim(_)) if shape != claim.shape => (shape, Contents::Opaque),
        (contents, _) => (shape, contents.clone()),
    };
    Operand::Value(Claim { mode: claim.mode, shape, contents })
}

fn in_rust(operand: &Operand) -> String {
    let spelled = |size: &str| match size.split_once('<') {
        Some((function, operands)) => {
            format!("{function}<{}", operands.replace('n', "\0").replace('p', P).replace('\0', N))
        }
        None => [N, P, Z]["npz".find(size).expect("a variable")].to_owned(),
    };
    let sizes = SIZES.iter().zip(FIRST_SIZE..);
    sizes.fold(operand.rust(), |text, ((size, _), number)| text.replace(&format!("U{number}"), &spelled(size)))
}

/// The value of a size, unless it has a variable that the rule made up.
fn evaluated(size: &Term, values: Values) -> Option<i64> {
    match size.parts() {
        ("Poly", [variable, factor, rest]) => {
            let rank = variable.arguments.first()?.number()? as usize;
            Some(values.get(rank.checked_sub(1)?)? * evaluated(factor, values)? + evaluated(rest, values)?)
        }
        ("Minus", [size]) => Some(-evaluated(size, values)?),
        _ => size.number().map(|number| number as i64),
    }
}

/// A type's text, with numbers for its sizes.
fn instance(term: &Term, values: Values) -> String {
    match (term.name, evaluated(term, values)) {
        ("Poly", Some(number @ 0..)) => format!("N<{number}>"),
        ("Poly", Some(number)) => format!("Minus<N<{}>>", -number),
        ("Poly", None) => "Unknown".to_owned(),
        ("AtMost", _) if term.arguments.iter().any(|limit| evaluated(limit, values).is_none()) => "Unknown".to_owned(),
        (name, _) if term.arguments.is_empty() => name.to_owned(),
        (name, _) => {
            let arguments: Vec<String> = term.arguments.iter().map(|term| instance(term, values)).collect();
            format!("{name}<{}>", arguments.join(", "))
        }
    }
}

/// Whether the type `out` is true of `result`. Of a list, a data frame or a function it is not asked.
fn fits(out: &Term, values: Values, result: View<'_>) -> bool {
    let ("Ty", [mode, shape, contents, ..]) = out.parts() else { return out.name != "Never" };
    if value::mode(result).is_none_or(|mode| mode == Mode::Function) {
        return true;
    }
    let [mode, shape, contents] = [mode, shape, contents].map(|part| instance(part, values));
    let claim = |contents: &str| Claim::read(&Term::parse(&format!("Ty<{mode}, {shape}, {contents}>")));
    claim(&contents).or_else(|| claim("Opaque")).is_some_and(|mut claim| {
        // A range with a variable for its length may have one cell.
        if let (Contents::Run { from, .. }, ..=1) = (&claim.contents, result.len()) {
            claim.contents = Contents::Listed(vec![Some(*from); result.len()]);
        }
        claim.admits(result)
    })
}

/// The result's type, and whether the rule was decided.
fn outcome<'a>(answer: &'a Term<'a>) -> (&'a Term<'a>, bool) {
    match answer.parts() {
        ("Told", [report, next]) => {
            (outcome(next).0, report.arguments.last().is_some_and(|said| said.name == "Decided"))
        }
        ("", [out, verdict]) => (out, verdict.name == "Decided"),
        ("Done" | "Stopped", [.., out]) => (out, false),
        _ => (answer, false),
    }
}

fn judge(rng: &mut Rng, function: &Function, operands: &[Operand], answer: &Term) -> Result<(), String> {
    // A function that is handed on has a verdict of its own, and is at fault only if there is something to call it on.
    let calls = function.formals.iter().any(|formal| formal.function);
    let (out, is_decided) = outcome(answer);
    let kernel = function::kernel(function.name).function().expect("a function");
    let all =
        [1, 2, 3, 5].into_iter().flat_map(|n| [2, 3, 7].into_iter().flat_map(move |p| [0, 1, 4].map(|z| [n, p, z])));
    for values in all {
        let put_in = |number: i64| {
            usize::try_from(number - FIRST_SIZE)
                .ok()
                .and_then(|index| SIZES.get(index))
                .map_or(number, |(_, value)| value(values))
        };
        let given: Vec<Dynamic> =
            operands.iter().map(|operand| with_sizes(operand, &put_in).inhabitant(rng, false)).collect();
        let views: Vec<View> = given.iter().map(Dynamic::view).collect();
        let is_refused = out.arguments.first().is_some_and(|mode| mode.name == "Faulty");
        let why = match kernel.call_matched(&views) {
            Ok(result) if result.view().len() > 1 << 16 => return Ok(()),
            Ok(_) if is_refused && !calls && values == [5, 7, 4] => {
                "the rule refuses it, but the kernel succeeds".to_owned()
            }
            Ok(result) if !is_refused && !fits(out, values, result.view()) => {
                format!("the type {:.300} lies about {}", instance(out, values), value::deparse(result.view()))
            }
            Err(error) if is_decided && !calls && error.entry().is_some() && error.kind() == ErrorKind::Fault => {
                format!("the rule is decided, but the kernel says {:?}", error.message())
            }
            _ => continue,
        };
        let call: Vec<String> = views.iter().map(|&view| value::deparse(view)).collect();
        return Err(format!("{why}, with [n, p, z] = {values:?}, on {}", call.join(", ")));
    }
    Ok(())
}

/// Holds the rules on variables against the kernels.
pub fn compare(plan: &Plan) -> Report {
    let mut calls: Vec<(&Function, Vec<Operand>)> = Vec::new();
    for function in
        base::all().iter().filter(|function| plan.only.is_empty() || plan.only.iter().any(|only| only == function.name))
    {
        let rng =
            &mut Rng::with_seed(function.name.bytes().fold(plan.seed, |seed, b| seed.wrapping_mul(131) ^ u64::from(b)));
        for _ in 0..function::share(function) * plan.density / 3 {
            let chosen = [(); 7].map(|()| rng.i64(0..SIZES.len() as i64) + FIRST_SIZE);
            let generalise = |number: i64| if (2..7).contains(&number) { chosen[number as usize] } else { number };
            let drawn = signature::draw(rng, function);
            let operands: Vec<Operand> = drawn.iter().map(|operand| with_sizes(operand, &generalise)).collect();
            if operands != drawn {
                calls.push((function, operands));
            }
        }
    }
    let mut report = Report { signatures: calls.len(), ..Report::default() };
    for chunk in calls.chunks(500) {
        let question = |(function, operands): &(&Function, Vec<Operand>)| Question {
            operation: format!("Audit<base::{}, {}>", function.type_name(), obligation(function)),
            calls: function.formals.iter().any(|formal| formal.function),
            operands: operands.iter().map(in_rust).collect(),
        };
        for ((function, operands), answer) in chunk.iter().zip(answers(&chunk.iter().map(question).collect::<Vec<_>>()))
        {
            let answer = Term::parse(&answer);
            let named = |text: String, ((size, _), number): (&Size, i64)| text.replace(&number.to_string(), size);
            let types = operands.iter().map(Operand::to_string).collect::<Vec<_>>().join(", ");
            let types = SIZES.iter().zip(FIRST_SIZE..).fold(types, named);
            let judged = judge(&mut Rng::with_seed(plan.seed), function, operands, &answer);
            report.disagreements.extend(judged.err().map(|why| format!("{} ({types}): {why}", function.name)));
            report.decided += usize::from(outcome(&answer).1);
        }
    }
    report
}
