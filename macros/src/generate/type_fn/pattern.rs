//! Patterns, each read as a test and as the names that it binds.

use super::tree::Expr;
use crate::generate::Mistake;
use crate::generate::cursor::Cursor;
use proc_macro2::{Delimiter, Ident};

/// What reading gives.
pub type Parsed<T> = Result<T, Mistake>;

/// The aliases that read a term's fields.
pub const FIELDS: [&str; 5] = ["Field0", "Field1", "Field2", "Field3", "Field4"];

/// The field of `record` at `index`.
pub fn field(index: usize, record: Expr) -> Expr {
    Expr::Primitive(FIELDS[index], vec![record])
}

/// Takes a number, if one comes next.
pub fn number(cursor: &mut Cursor) -> Option<Expr> {
    let value = cursor.peek()?.to_string().replace('_', "").parse().ok()?;
    cursor.take();
    Some(Expr::Number(value))
}

/// Whether a name stands for a constructor or a constant, rather than a variable.
pub fn is_constructor(name: &Ident) -> bool {
    name.to_string().starts_with(char::is_uppercase)
}

/// `body`, inside a `let` for each binding.
pub fn bind(bindings: &[(Ident, Expr)], body: Expr) -> Expr {
    bindings.iter().cloned().rfold(body, |rest, (name, value)| Expr::Let(name, Box::new(value), Box::new(rest)))
}

/// Both tests, where `None` is a test that everything passes.
pub fn both(left: Option<Expr>, right: Option<Expr>) -> Option<Expr> {
    match (left, right) {
        (Some(left), Some(right)) => Some(Expr::Primitive("And", vec![left, right])),
        (left, right) => left.or(right),
    }
}

/// The test that `subject` matches the next pattern; `None` if everything does.
pub fn pattern(cursor: &mut Cursor, subject: &Expr, bindings: &mut Vec<(Ident, Expr)>) -> Parsed<Option<Expr>> {
    let test = alternative(cursor, subject, bindings)?;
    if !cursor.clone().eat("||") && cursor.eat("|") {
        let other = pattern(cursor, subject, bindings)?;
        return Ok(test.zip(other).map(|(left, right)| Expr::Primitive("Or", vec![left, right])));
    }
    Ok(test)
}

fn alternative(cursor: &mut Cursor, subject: &Expr, bindings: &mut Vec<(Ident, Expr)>) -> Parsed<Option<Expr>> {
    let is = |constructor: Expr, subject: &Expr| Some(Expr::Primitive("SameTag", vec![subject.clone(), constructor]));
    if let Some(value) = number(cursor) {
        return Ok(Some(Expr::Primitive("IsNumber", vec![subject.clone(), value])));
    }
    if let Some(items) = cursor.group(Delimiter::Bracket) {
        let nil = || Expr::Primitive("Nil", Vec::new());
        let (mut rest, mut test) = (subject.clone(), None);
        items.list(|item| {
            let is_cons = Some(Expr::Primitive("IsCons", vec![rest.clone()]));
            test = both(both(test.take(), is_cons), pattern(item, &field(0, rest.clone()), bindings)?);
            rest = field(1, rest.clone());
            Ok(())
        })?;
        return Ok(both(test, is(nil(), &rest)));
    }
    let name = cursor.name()?;
    if !is_constructor(&name) {
        bindings.extend((name != "_").then(|| (name, subject.clone())));
        return Ok(None);
    }
    let (mut test, mut index) = (is(Expr::Name(name), subject), 0);
    if let Some(fields) = cursor.group(Delimiter::Parenthesis) {
        fields.list(|item| {
            test = both(test.take(), pattern(item, &field(index, subject.clone()), bindings)?);
            index += 1;
            Ok(())
        })?;
    }
    Ok(test)
}
