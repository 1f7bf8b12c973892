//! An expression as R writes it back, which is what `data.frame(d$x)` names its column after.

use crate::syntax::{Argument, Expr, ExprKind, Literal};
use crate::tree_facts::walk;

/// R breaks a longer text into lines.
const LONGEST: usize = 60;

/// The text of `expr`, if it is short and made only of names, plain constants, calls and operators.
pub fn deparse(expr: &Expr) -> Option<String> {
    let text = match &expr.kind {
        ExprKind::Name(name) => name.clone(),
        ExprKind::Literal(Literal::Null) => "NULL".to_owned(),
        ExprKind::Literal(Literal::Logical(truth)) => {
            truth.map_or("NA", |truth| if truth { "TRUE" } else { "FALSE" }).to_owned()
        }
        ExprKind::Literal(Literal::Integer(number)) => format!("{}L", (*number)?),
        ExprKind::Literal(Literal::Double(number)) => double(number.filter(|number| number.is_finite())?)?,
        ExprKind::Literal(Literal::Character(text)) => format!("{:?}", text.as_ref()?),
        _ => {
            let (name, arguments) = walk::call(expr)?;
            let texts: Vec<String> = arguments.iter().map(argument).collect::<Option<_>>()?;
            match (name, &texts[..]) {
                ("$", [object, _]) => format!("{object}${}", walk::word(&arguments[1])?),
                ("[", [object, rest @ ..]) => format!("{object}[{}]", rest.join(", ")),
                ("[[", [object, rest @ ..]) => format!("{object}[[{}]]", rest.join(", ")),
                ("(", [inner]) => format!("({inner})"),
                _ if name.starts_with(|c: char| c.is_alphabetic() || c == '.') => {
                    format!("{name}({})", texts.join(", "))
                }
                (_, [operand]) => format!("{name}{operand}"),
                (":" | "^" | "/" | "%%" | "%/%" | "::", [left, right]) => format!("{left}{name}{right}"),
                (_, [left, right]) => format!("{left} {name} {right}"),
                _ => return None,
            }
        }
    };
    (text.len() <= LONGEST).then_some(text)
}

/// The shorter of the two notations, if the number has no more digits than R shows.
fn double(number: f64) -> Option<String> {
    let (fixed, scientific) = (number.to_string(), format!("{number:e}"));
    let (digits, exponent) = scientific.split_once('e')?;
    let scientific = format!("{digits}e{:+03}", exponent.parse::<i32>().ok()?);
    (digits.len() <= 16).then_some(if fixed.len() <= scientific.len() { fixed } else { scientific })
}

fn argument(argument: &Argument) -> Option<String> {
    let value = argument.value.as_ref().map_or(Some(String::new()), deparse)?;
    Some(argument.name.as_ref().map_or(value.clone(), |name| format!("{name} = {value}")))
}
