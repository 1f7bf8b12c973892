//! Finds each signature, and the function that it belongs to.

use super::parse::{mistake, parse};
use super::tree::Signature;
use crate::place::Place;
use crate::problem::Problem;
use crate::syntax::{self, Expr, ExprKind};
use crate::tree_facts::walk;
use std::collections::HashMap;

/// Whether `source` may hold a signature. It costs much less than [`find`].
pub fn may_be_in(source: &str) -> bool {
    source.contains("rshape") || source.contains("declare")
}

/// The signatures by the place of their function's literal, and what is wrong with the others. They are `in_rust` if `r_fn!`
/// wrote them.
pub fn find(program: &[Expr], source: &str, in_rust: bool) -> (HashMap<Place, Signature>, Vec<Problem>) {
    let (mut signatures, mut problems) = (HashMap::new(), Vec::new());
    if !may_be_in(source) {
        return (signatures, problems);
    }
    let all = || program.iter().flat_map(walk::everything);
    let definitions: HashMap<usize, &Expr> =
        all().filter_map(|expr| Some((expr.place.start, defined(expr)?))).collect();
    let declared = all().filter_map(|expr| Some((expr, super::declare::read(expr)?)));
    let comments = syntax::comments(source);
    let commented = (0..comments.len()).filter_map(|index| {
        let lines = lines(source, &comments[index..])?;
        let function = definitions.get(&next_code(source, &comments[index..]));
        Some(parse(source, &lines, in_rust).and_then(|signature| match function {
            Some(function) => Ok((*function, signature)),
            None => Err(mistake("this signature is not followed by the definition of a function", signature.place)),
        }))
    });
    for found in declared.map(Ok).chain(commented) {
        match found.and_then(|(function, signature)| fits(function, signature)) {
            Ok((place, signature)) => _ = signatures.insert(place, signature),
            Err(problem) => problems.push(problem),
        }
    }
    (signatures, problems)
}

/// The function literal that `expr` is or assigns.
fn defined(expr: &Expr) -> Option<&Expr> {
    match &expr.kind {
        ExprKind::Function { .. } => Some(expr),
        ExprKind::Assign { value, .. } => defined(value),
        _ => None,
    }
}

/// The parts of the first comments that hold a signature. It goes on while a bracket is open, after a comma, and on a
/// line that starts with `->` or `where`.
fn lines(source: &str, comments: &[Place]) -> Option<Vec<Place>> {
    let text = |place: Place| source[place.start..place.end].trim_start_matches(['#', '\'']).trim_start();
    let tail = |place: Place, rest: &str| Place { start: place.end - rest.len(), end: place.end };
    let first = text(comments[0]).strip_prefix("rshape")?.trim_start().strip_prefix(':')?.trim_start();
    if first.starts_with("ignore") || !first.starts_with('(') && !first.contains("->") {
        return None;
    }
    let (mut lines, mut so_far) = (vec![tail(comments[0], first)], first.to_owned());
    for pair in comments.windows(2).take_while(|pair| source[pair[0].end..pair[1].start].trim().is_empty()) {
        let next = text(pair[1]);
        let is_open = so_far.matches(['(', '[']).count() > so_far.matches([')', ']']).count();
        let is_unfinished = [",", "->", "where"].iter().any(|end| so_far.trim_end().ends_with(end));
        if !is_open && !is_unfinished && !next.starts_with("->") && !is_where_clause(next) {
            break;
        }
        lines.push(tail(pair[1], next));
        so_far += next;
    }
    Some(lines)
}

/// Whether a line is `where` and a comparison, rather than prose such as "where n is the number of rows".
fn is_where_clause(line: &str) -> bool {
    line.starts_with("where ") && (line.contains(['<', '>']) || line.contains("=="))
}

/// Where the code after a run of comments starts.
fn next_code(source: &str, comments: &[Place]) -> usize {
    let after = |comment: &Place| source.len() - source[comment.end..].trim_start().len();
    let mut at = after(&comments[0]);
    for comment in &comments[1..] {
        if comment.start != at {
            break;
        }
        at = after(comment);
    }
    at
}

fn fits(function: &Expr, signature: Signature) -> Result<(Place, Signature), Problem> {
    let ExprKind::Function { parameters, .. } = &function.kind else { return Ok((function.place, signature)) };
    let formals: Vec<&str> = parameters.iter().map(|parameter| &*parameter.name).collect();
    match signature.arguments.iter().find(|(name, ..)| name == "..." || !formals.contains(&&**name)) {
        None => Ok((function.place, signature)),
        Some((name, place, _)) if name == "..." => Err(mistake("a signature cannot state `...`; leave it out", *place)),
        Some((name, place, _)) => Err(Problem {
            hint: Some(format!("its arguments are ({})", formals.join(", "))),
            ..mistake(format!("the signature names `{name}`, which is no argument of the function"), *place)
        }),
    }
}
