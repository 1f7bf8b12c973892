//! How types and literals are spelled.

use super::names::{commas, optional_string};
use crate::base;
use crate::ssa::{Constant, Type, Variable};

/// The most cells that a type lists.
const MAX_LISTED: usize = 32;

/// The largest number that typenum has a name for, with all those below it.
const MAX_NAMED: usize = 1024;

/// The library's type for a base function.
pub(super) fn operation(function: &base::Function) -> String {
    format!("r::base::{}", function.type_name())
}

/// The type of a variable that no step computes.
pub(super) fn fixed(variable: &Variable) -> Option<String> {
    Some(match &variable.ty {
        Type::Computed => return None,
        Type::Named(name) => format!("r::{name}"),
        Type::Builtin(function) => format!("r::Builtin<{}>", operation(function)),
        Type::Literal(constant) => {
            let mode = match constant {
                Constant::Null => return Some("r::NullType".to_owned()),
                Constant::Logical(_) => "Logical",
                Constant::Integer(_) => "Integer",
                Constant::Double(_) => "Double",
                Constant::Character(_) => "Character",
            };
            let listed = (variable.lifted && constant.len() <= MAX_LISTED).then(|| contents(constant)).flatten();
            let contents = listed.map_or_else(|| "r::Opaque".to_owned(), |cells| format!("r::Listed<{}>", list(cells)));
            format!("r::Ty<r::{mode}, r::Len<{}>, {contents}>", natural(constant.len()))
        }
    })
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
        Some(x) if x < 0.0 => Some(format!("r::Minus<{}>", natural(-x as usize))),
        Some(x) => Some(natural(x as usize)),
    };
    numbers.into_iter().map(cell).collect()
}

pub(super) fn natural(number: usize) -> String {
    match number {
        0..=MAX_NAMED => format!("r::U{number}"),
        _ => format!("r::UInt<{}, r::B{}>", natural(number / 2), number % 2),
    }
}

/// A list of types.
pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    let heads: Vec<String> = items.into_iter().map(|item| format!("r::HCons<{item}, ")).collect();
    format!("{}r::HNil{}", heads.concat(), ">".repeat(heads.len()))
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
