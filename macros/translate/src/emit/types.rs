//! How types and literals are spelled.

use super::names::{commas, optional_string};
pub(super) use super::terms::{list, natural, text};
use crate::base;
use crate::obligations::obligation;
use crate::ssa::{Constant, Knowledge, LONGEST_TEXT, Program, Told, Type, Var};

/// The most cells that a type lists.
const MAX_LISTED: usize = 32;

/// The library's type for a base function.
pub(super) fn operation(function: &base::Function) -> String {
    format!("r::base::{}", function.type_name())
}

/// The type of a variable that no step computes.
pub(super) fn fixed(program: &Program, var: Var) -> Option<String> {
    Some(match &program[var].ty {
        Type::Computed => return None,
        Type::Named(name) => format!("r::{name}"),
        Type::Unknown(_) => "r::Unmodelled".to_owned(),
        Type::Told(what) => told(what),
        Type::Builtin(function) if program.audited => {
            let operation = operation(function);
            format!("r::BuiltinBy<{operation}, r::Audit<{operation}, r::{}>>", obligation(function))
        }
        Type::Builtin(function) => format!("r::Builtin<{}>", operation(function)),
        Type::Literal(constant) => {
            let mode = match constant {
                Constant::Null => return Some("r::NullType".to_owned()),
                Constant::Logical(_) => "Logical",
                Constant::Integer(_) => "Integer",
                Constant::Double(_) => "Double",
                Constant::Character(_) => "Character",
            };
            let listed = || contents(constant).map(|cells| format!("r::Listed<{}>", list(cells)));
            let sharp = || sharp_contents(constant).filter(|_| program.knowledge == Knowledge::Full);
            let known =
                (program[var].lifted && constant.len() <= MAX_LISTED).then(|| listed().or_else(sharp)).flatten();
            format!(
                "r::Ty<r::{mode}, r::Len<{}>, {}>",
                natural(constant.len()),
                known.as_deref().unwrap_or("r::Opaque")
            )
        }
    })
}

fn told(what: &Told) -> String {
    match what {
        Told::Number(number) => natural(*number),
        Told::Truth(truth) => format!("r::B{}", u8::from(*truth)),
        Told::Term(name, fields) => format!("r::{name}<{}>", commas(fields.iter().map(told))),
        Told::List(items) => list(items.iter().map(told)),
        Told::Text(name) => text(name),
        Told::Signature(signature, formals) => super::signature::spell(signature, formals, false),
    }
}

/// Short strings, an infinity, or one decimal of up to four places.
fn sharp_contents(constant: &Constant) -> Option<String> {
    match constant {
        Constant::Character(cells) if cells.iter().flatten().all(|cell| cell.len() <= LONGEST_TEXT) => Some(format!(
            "r::Strings<{}>",
            list(cells.iter().map(|cell| cell.as_deref().map_or_else(|| "r::Na".to_owned(), text)))
        )),
        Constant::Double(cells)
            if let [Some(number)] = cells[..]
                && number.is_infinite() =>
        {
            Some(format!("r::Opaque<r::Infinite<{}>>", integer(number.signum())))
        }
        Constant::Double(cells) if let [Some(number)] = cells[..] => {
            // The least denominator that gives the literal back.
            let denominator = (2..=10_000_u32).find(|&denominator| {
                10_000 % denominator == 0
                    && (number * f64::from(denominator)).round() / f64::from(denominator) == number
            })?;
            let numerator =
                Some((number * f64::from(denominator)).round()).filter(|numerator| numerator.abs() < 1e7)?;
            let is_exact = u8::from(denominator.is_power_of_two());
            Some(format!("r::Fraction<{}, {}, r::B{is_exact}>", integer(numerator), natural(denominator as usize)))
        }
        _ => None,
    }
}

fn integer(whole: f64) -> String {
    if whole < 0.0 { format!("r::Minus<{}>", natural(-whole as usize)) } else { natural(whole as usize) }
}

/// The cells as types, if they are all whole numbers or `NA`.
fn contents(constant: &Constant) -> Option<Vec<String>> {
    let numbers: Vec<Option<f64>> = match constant {
        Constant::Logical(cells) => cells.iter().map(|cell| cell.map(f64::from)).collect(),
        Constant::Integer(cells) => cells.iter().map(|cell| cell.map(f64::from)).collect(),
        Constant::Double(cells) => cells.clone(),
        Constant::Null | Constant::Character(_) => return None,
    };
    let cell = |number: Option<f64>| match number {
        None => Some("r::Na".to_owned()),
        Some(x) if x.fract() != 0.0 || x.abs() > f64::from(i32::MAX) => None,
        Some(x) => Some(integer(x)),
    };
    numbers.into_iter().map(cell).collect()
}

/// The value of a literal: a view, or for strings, their owner.
pub(super) fn literal(constant: &Constant) -> String {
    let integer = |cell: Option<i32>| cell.map_or_else(|| "r::NA_INTEGER".to_owned(), |x| x.to_string());
    let double = |cell: &Option<f64>| match *cell {
        None => "r::NA_DOUBLE".to_owned(),
        Some(x) if x.is_nan() => "f64::NAN".to_owned(),
        Some(x) if x.is_infinite() => format!("{}f64::INFINITY", if x < 0.0 { "-" } else { "" }),
        Some(x) => format!("{x:?}"),
    };
    match constant {
        Constant::Null => "r::View::NULL".to_owned(),
        Constant::Logical(cells) => {
            format!("r::logicals(&[{}])", commas(cells.iter().map(|cell| integer(cell.map(i32::from)))))
        }
        Constant::Integer(cells) => format!("r::integers(&[{}])", commas(cells.iter().copied().map(integer))),
        Constant::Double(cells) => format!("r::doubles(&[{}])", commas(cells.iter().map(double))),
        Constant::Character(cells) => {
            format!("r::texts(&[{}])", commas(cells.iter().map(|cell| optional_string(cell.as_deref()))))
        }
    }
}
