//! quickr's `declare(type(X = double(n, p)), type(k = integer(1)))`, as the first statements of a function.

use super::tree::{Extent, Mode, Signature, Size, Stated};
use crate::syntax::{Argument, Expr, ExprKind, Literal};
use crate::tree_facts::walk;

/// The signature that a function literal declares. It states no result.
pub(super) fn read(function: &Expr) -> Option<Signature> {
    let ExprKind::Function { parameters, body } = &function.kind else { return None };
    let calls: Vec<&Expr> =
        statements(body).iter().take_while(|statement| declared(statement).next().is_some()).collect();
    let mut signature = Signature { place: calls.first()?.place, ..Signature::default() };
    let assigned = walk::assignments(body);
    let is_formal = |name: &str| parameters.iter().any(|formal| formal.name == name);
    // quickr also declares local variables, which the types infer.
    let is_local = |name: &str| !is_formal(name) && assigned.iter().any(|(local, _)| *local == name);
    for Argument { name, value, place } in calls.into_iter().flat_map(declared) {
        if let (Some(name), Some((mode, extents))) =
            (name.as_deref().filter(|name| !is_local(name)), value.as_ref().and_then(walk::call))
        {
            let stated = cells(name, mode, extents, &mut signature);
            signature.arguments.push((name.to_owned(), *place, stated));
        }
    }
    // An argument whose name is used as a size is that size.
    for (name, _, stated) in &mut signature.arguments {
        if let Some(index) = signature.sizes.iter().position(|size| size == name) {
            *stated = Stated::Count(Size::Name(index));
        }
    }
    Some(signature)
}

fn statements(body: &Expr) -> &[Expr] {
    if let ExprKind::Block(statements) = &body.kind { statements } else { std::slice::from_ref(body) }
}

/// The arguments of each `type(..)` in a call of `declare`.
fn declared(statement: &Expr) -> impl Iterator<Item = &Argument> {
    let arguments =
        walk::any_call(statement).filter(|(name, _)| *name == "declare").map_or(&[][..], |(_, arguments)| arguments);
    let calls = walk::values(arguments).flat_map(statements).filter_map(walk::call);
    calls.filter(|(name, _)| *name == "type").flat_map(|(_, arguments)| arguments)
}

fn cells(argument: &str, mode: &str, extents: &[Argument], signature: &mut Signature) -> Stated {
    let mode = match mode {
        "logical" => Mode::Logical,
        "integer" => Mode::Integer,
        "double" | "numeric" => Mode::Double,
        "character" => Mode::Character,
        _ => Mode::Any,
    };
    let extent = |(index, expr): (usize, &Expr)| match &expr.kind {
        // `NA` is a size of its own, which is named after what R would ask for.
        ExprKind::Literal(Literal::Logical(None) | Literal::Integer(None)) => {
            Extent::Exactly(signature.size(&match (extents.len(), index) {
                (1, _) => format!("length({argument})"),
                (_, 0) => format!("nrow({argument})"),
                (_, 1) => format!("ncol({argument})"),
                _ => format!("dim({argument})[{}]", index + 1),
            }))
        }
        _ => size(expr, signature, 0).map_or(Extent::Any, Extent::Exactly),
    };
    Stated::Cells(mode, walk::values(extents).enumerate().map(extent).collect())
}

fn size(expr: &Expr, signature: &mut Signature, depth: usize) -> Option<Size> {
    let expr = Some(walk::unwrapped(expr)).filter(|_| depth < 16)?;
    match (&expr.kind, walk::call(expr)) {
        (ExprKind::Literal(Literal::Integer(number)), _) => usize::try_from((*number)?).ok().map(Size::Number),
        (ExprKind::Literal(Literal::Double(Some(number))), _) => {
            (number.fract() == 0.0 && *number <= i32::MAX.into()).then_some(Size::Number(*number as usize))
        }
        (ExprKind::Name(name), _) => Some(signature.size(name)),
        (_, Some((operator @ ("+" | "-" | "*"), [left, right]))) => {
            let [left, right] =
                [left, right].map(|side| size(side.value.as_ref()?, signature, depth + 1).map(Box::new));
            Some(Size::Binary(operator.chars().next()?, left?, right?))
        }
        (_, Some((measure @ ("length" | "nrow" | "ncol"), [of]))) => match signature.argument(walk::word(of)?)? {
            Stated::Cells(_, extents) => match (measure, &extents[..]) {
                ("length", [Extent::Exactly(size)])
                | ("nrow", [Extent::Exactly(size), _, ..])
                | ("ncol", [_, Extent::Exactly(size), ..]) => Some(size.clone()),
                _ => None,
            },
            _ => None,
        },
        _ => None,
    }
}
