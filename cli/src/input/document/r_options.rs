//! Options that are written in R: in a chunk's header, and in `opts_chunk$set()`.

use super::options::{Options, Value};
use super::{bare_name, mention, operands};
use rshape_translate::syntax::{self, Argument, Expr, ExprKind, Lines, Literal};
use rshape_translate::walk;

/// The value of an R expression, if it is a constant.
pub fn value(expr: &Expr) -> Value {
    match &expr.kind {
        ExprKind::Literal(Literal::Null) => Value::Null,
        ExprKind::Literal(Literal::Logical(Some(truth))) => Value::Truth(*truth),
        ExprKind::Literal(Literal::Character(Some(text))) => Value::Text(text.clone()),
        ExprKind::Name(name) if name == "T" || name == "F" => Value::Truth(name == "T"),
        _ => Value::Unknown,
    }
}

/// Takes up a list such as `my-label, eval = FALSE`, which starts on line `line`.
pub fn read_list(options: &mut Options, list: &str, line: usize) {
    // A label needs no quotes, and so need not be R: it is all that comes before the first option with a name.
    let (label, rest) = match list.find('=') {
        _ if list.trim_start_matches([' ', '\t', ',']).starts_with(['"', '\'']) => ("", list),
        Some(equals) => list.split_at(list[..equals].rfind(',').unwrap_or(0)),
        None => (list, ""),
    };
    let call = format!("list({}{rest}\n)", "\n".repeat(label.matches('\n').count()));
    let label = label.trim_matches([' ', '\t', '\n', ',']);
    if !label.is_empty() {
        options.set("label", Value::Text(label.to_owned()), String::new);
    }
    let parsed = syntax::parse(&call).unwrap_or_default();
    let [Expr { kind: ExprKind::Call { arguments, .. }, .. }] = &parsed[..] else { return options.doubt(rest, line) };
    let lines = Lines::new(&call);
    for Argument { name, value: given, place } in arguments {
        let line = line + lines.position(place.start).0 as usize - 1;
        if let Some(given) = given {
            let origin = || mention("the chunk option", &call[place.start..place.end], line);
            options.set(name.as_deref().unwrap_or("label"), value(given), origin);
        }
    }
}

/// Takes up each `opts_chunk$set()` in `code`, which starts on line `line` and may not run unless it `is_certain`.
pub fn read_settings(defaults: &mut Options, code: &str, line: usize, is_certain: bool) {
    if !code.contains("opts_chunk") {
        return;
    }
    let (program, lines) = (syntax::parse(code).unwrap_or_default(), Lines::new(code));
    let mut pending: Vec<(&Expr, bool)> = program.iter().rev().map(|statement| (statement, is_certain)).collect();
    while let Some((expr, is_certain)) = pending.pop() {
        for Argument { name, value: given, place } in settings(expr).into_iter().flatten() {
            let Some(given) = given else { continue };
            let line = line + lines.position(place.start).0 as usize - 1;
            let origin = || mention("the default chunk option", &code[place.start..place.end], line);
            match name {
                Some(name) if is_certain => defaults.set(name, value(given), origin),
                Some(name) => defaults.perhaps_set(name, value(given), origin),
                // A list that was made elsewhere.
                None => defaults.set("eval", Value::Unknown, origin),
            }
        }
        let runs_its_parts = matches!(expr.kind, ExprKind::Block(_) | ExprKind::Assign { .. })
            || arguments_of(expr, "invisible").is_some();
        pending.extend(walk::children(expr).into_iter().rev().map(|part| (part, is_certain && runs_its_parts)));
    }
}

/// The options that `expr` sets, if it is `opts_chunk$set(..)` or `opts_chunk$set(list(..))`.
fn settings(expr: &Expr) -> Option<&[Argument]> {
    let ExprKind::Call { callee, arguments } = &expr.kind else { return None };
    let (object, method) = operands(callee, "$")?;
    let listed = match &arguments[..] {
        [Argument { name: None, value: Some(only), .. }] => arguments_of(only, "list"),
        _ => None,
    };
    (bare_name(object)? == "opts_chunk" && bare_name(method)? == "set").then(|| listed.unwrap_or(arguments))
}

fn arguments_of<'a>(expr: &'a Expr, function: &str) -> Option<&'a [Argument]> {
    match &expr.kind {
        ExprKind::Call { callee, arguments } if bare_name(callee) == Some(function) => Some(arguments),
        _ => None,
    }
}
