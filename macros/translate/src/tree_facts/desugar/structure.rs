//! `structure(x, ...)`, for `check`, as calls that the rules know. Most often it is what `dput` has written.
//!
//! | Written | Becomes |
//! |---|---|
//! | `structure(x, dimnames = n)` | `` `dimnames<-`(x, n) `` |
//! | `structure(1:2, levels = l, class = "factor")` | `factor(1:2, seq_along(l), l)` |
//! | `structure(list(a = 1:2), class = "data.frame", row.names = c(NA, -2L))` | `data.frame(a = 1:2)` |
//! | `structure(x, class = value)` | What `class(x) <- value` does |

use super::build::Builder;
use super::forms::{Form, is_constant};
use crate::syntax::{Argument, Expr, ExprKind, Literal};
use crate::tree_facts::walk;
use std::collections::BTreeMap;

/// The attributes by name.
type Attributes<'a> = BTreeMap<&'a str, &'a Expr>;

/// What stands for the call. `form` has the parts of the `written` one after rewriting.
pub(super) fn rewritten(form: &Form<'_>, written: &Expr) -> Option<Expr> {
    let (object, attributes) = parts(form.arguments)?;
    let (data, build) = (parts(walk::any_call(written)?.1)?.0, Builder(form.place));
    let call = |function: &str, arguments: Vec<Expr>| build.call(Builder(form.callee.place).base(function), arguments);
    let names: Vec<&str> = attributes.keys().copied().collect();
    match (&names[..], attributes.get("class").and_then(|class| walk::string(class))) {
        (["class", "levels"], Some("factor")) if count(data).and(count(attributes["levels"])).is_some() => {
            let levels = attributes["levels"];
            Some(call("factor", vec![object.clone(), call("seq_along", vec![levels.clone()]), levels.clone()]))
        }
        (["class", "row.names"] | ["class", "names", "row.names"], Some("data.frame")) => {
            let frame = frame(form, object, data, attributes["row.names"])?;
            Some(
                attributes
                    .get("names")
                    .into_iter()
                    .fold(frame, |frame, &names| call("names<-", vec![frame, names.clone()])),
            )
        }
        // `dim<-` would go to a method for anything but plain data.
        (["dim"] | ["dim", "dimnames"], _) if count(data).is_none() => None,
        (["dim"] | ["dim", "dimnames"] | ["dimnames"] | ["names"], _) => Some(
            attributes
                .iter()
                .fold(object.clone(), |x, (name, &value)| call(&format!("{name}<-"), vec![x, value.clone()])),
        ),
        _ => classed(form),
    }
}

/// The object and its attributes, each under the name that R has for it today.
fn parts(arguments: &[Argument]) -> Option<(&Expr, Attributes<'_>)> {
    let [Argument { name: None, value: Some(object), .. }, rest @ ..] = arguments else { return None };
    let mut attributes = Attributes::new();
    for Argument { name, value, .. } in rest {
        let name = match name.as_deref()? {
            ".Dim" => "dim",
            ".Dimnames" => "dimnames",
            ".Label" => "levels",
            ".Names" => "names",
            name => name,
        };
        attributes.insert(name, value.as_ref()?).is_none().then_some(())?;
    }
    Some((object, attributes))
}

/// The whole number that `expr` is, perhaps with a minus sign.
fn integer(expr: &Expr) -> Option<i64> {
    match (&expr.kind, walk::call(expr)) {
        (ExprKind::Literal(Literal::Integer(number)), _) => number.map(i64::from),
        (ExprKind::Literal(Literal::Double(Some(number))), _) if number.abs() < 1e9 && number.fract() == 0.0 => {
            Some(*number as i64)
        }
        (_, Some(("-", [only]))) => integer(only.value.as_ref()?).map(|number| -number),
        _ => None,
    }
}

/// How many constants are written in `expr`, if it is a vector or a factor as `dput` writes them.
fn count(expr: &Expr) -> Option<u64> {
    let is_cell = |cell: &Argument| cell.name.is_none() && cell.value.as_ref().is_some_and(is_constant);
    match walk::call(expr) {
        _ if is_constant(expr) => Some(1),
        Some(("c", cells @ [_, ..])) => cells.iter().all(is_cell).then_some(cells.len() as u64),
        Some((":", [from, to])) => Some(integer(from.value.as_ref()?)?.abs_diff(integer(to.value.as_ref()?)?) + 1),
        Some(("structure", arguments)) => {
            let (codes, attributes) = parts(arguments)?;
            let is_factor = attributes.get("class").and_then(|class| walk::string(class)) == Some("factor");
            count(codes).filter(|_| is_factor)
        }
        _ => None,
    }
}

/// The call of `data.frame`, if `data` is a list of such vectors that makes a sound frame. R takes any other too, without a
/// word, where `data.frame` would recycle or stop.
fn frame(form: &Form<'_>, object: &Expr, data: &Expr, row_names: &Expr) -> Option<Expr> {
    let (("list", columns @ [_, ..]), ("list", written)) = (walk::call(object)?, walk::call(data)?) else {
        return None;
    };
    let compact = match walk::call(row_names) {
        Some(("c", [first, rows])) if first.value.as_ref()?.kind == ExprKind::Literal(Literal::Logical(None)) => {
            Some(integer(rows.value.as_ref()?)?.unsigned_abs())
        }
        _ => None,
    };
    let rows = compact.or_else(|| count(row_names))?;
    let is_column = |column: &Argument| {
        let is_named = column.name.as_deref().is_some_and(|name| !name.is_empty() && !OPTIONS.contains(&name));
        is_named && column.value.as_ref().and_then(count) == Some(rows)
    };
    let build = Builder(form.callee.place);
    let unchecked = build.expr(ExprKind::Literal(Literal::Logical(Some(false))));
    let names = build.call(build.base("as.character"), vec![row_names.clone()]);
    let options = Form::named([("row.names", compact.is_none().then_some(names)), ("check.names", Some(unchecked))]);
    let arguments = columns.iter().cloned().chain(options).collect();
    written.iter().all(is_column).then(|| Builder(form.place).call_with(build.base("data.frame"), arguments))
}

/// The names that `data.frame` would not take for those of columns.
const OPTIONS: [&str; 5] = ["row.names", "check.rows", "check.names", "fix.empty.names", "stringsAsFactors"];

/// `structure(x, class = value)` as `class<-`, unless another attribute changes the shape or the names.
fn classed(form: &Form<'_>) -> Option<Expr> {
    let (first, rest) = form.arguments.split_first()?;
    let class = rest.iter().find(|given| given.name.as_deref() == Some("class"))?;
    let value = Argument { name: Some("value".to_owned()), ..class.clone() };
    let others = rest.iter().filter(|given| given.name != class.name).cloned();
    let are_harmless = rest.iter().all(|given| given.name.as_deref().is_some_and(is_harmless));
    are_harmless
        .then(|| form.renamed("with class<-", [first.clone()].into_iter().chain(others).chain([value]).collect()))
}

/// Whether an attribute of this name leaves the shape and the names alone.
pub(super) fn is_harmless(name: &str) -> bool {
    !name.starts_with('.')
        && !matches!(name, "names" | "dim" | "dimnames" | "row.names" | "levels" | "tsp" | "x" | "value")
}
