//! `|>`, which the parser turns into a plain call, as R does.

use super::cursor::{Parsed, Parser};
use super::expression::positional;
use super::token::PUNCTUATION;
use super::{Argument, Expr, ExprKind, Place, between, invalid};

/// The functions with a syntax of their own that are spelled as words or with `%`.
const SYNTAX_WORDS: &[&str] =
    &["if", "for", "while", "repeat", "break", "next", "function", "return", "%%", "%/%", "%*%"];

impl Parser<'_> {
    /// The call `right` with `left` as its first argument, or in the place of its `_`.
    pub fn pipe(&mut self, left: Expr, mut right: Expr) -> Parsed<Expr> {
        let (whole, call) = (between(left.place, right.place), right.place);
        let own = self.placeholders.split_off(self.placeholders.partition_point(|place| place.start < call.start));
        if let [_, second, ..] = own[..] {
            return Err(invalid("pipe placeholder may only appear once", second));
        }
        right.place = whole;
        if let Some(&placeholder) = own.first() {
            let (slot, depth) = slot(&mut right, placeholder)?;
            *slot = left;
            self.height += depth;
            return Ok(right);
        }
        let refused = match &mut right.kind {
            ExprKind::Call { callee, arguments } => match &callee.kind {
                ExprKind::Name(name) if is_syntax(name) => name,
                _ => {
                    arguments.insert(0, positional(left));
                    return Ok(right);
                }
            },
            ExprKind::Name(_) | ExprKind::Literal(_) => {
                return Err(invalid("The pipe operator requires a function call as RHS", call));
            }
            ExprKind::Function { .. } => "function",
            ExprKind::Block(_) => "{",
            _ => self.text(call).split(|next: char| !next.is_ascii_alphabetic()).next().unwrap_or_default(),
        };
        Err(invalid(format!("function '{refused}' not supported in RHS call of a pipe"), call))
    }
}

fn is_syntax(name: &str) -> bool {
    SYNTAX_WORDS.contains(&name) || (PUNCTUATION.contains(&name) && !matches!(name, "::" | ":::" | ":=" | "_"))
}

/// The placeholder within `call`, as a named argument or, as from R 4.3, at the head of `_$a[1]`; and its extra depth.
fn slot(call: &mut Expr, placeholder: Place) -> Parsed<(&mut Expr, usize)> {
    let misplaced = |message: &str| Err(invalid(message, placeholder));
    let holds = |expr: &Expr| expr.place.start <= placeholder.start && placeholder.end <= expr.place.end;
    let ExprKind::Call { callee, arguments } = &mut call.kind else {
        return misplaced("The pipe operator requires a function call as RHS");
    };
    if holds(callee) {
        return misplaced("pipe placeholder cannot be used in the RHS function");
    }
    let extracts = matches!(&callee.kind, ExprKind::Name(name) if matches!(name.as_str(), "$" | "@" | "[" | "[["));
    let found = arguments.iter_mut().enumerate().find(|(_, argument)| argument.value.as_ref().is_some_and(holds));
    let Some((index, Argument { name, value: Some(value), .. })) = found else {
        return misplaced("invalid use of pipe placeholder");
    };
    let is_head = extracts && index == 0;
    match value.place == placeholder {
        true if is_head || name.is_some() => Ok((value, 0)),
        true => misplaced("pipe placeholder can only be used as a named argument"),
        false if is_head && value.place.start == placeholder.start => {
            slot(value, placeholder).map(|(slot, depth)| (slot, depth + 1))
        }
        false => misplaced("invalid use of pipe placeholder"),
    }
}
