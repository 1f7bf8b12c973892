//! Tokens to [`Item`]s.

use super::pattern::{FIELDS, Parsed, bind, both, field, is_constructor, number, pattern};
use super::tree::{Definition, Expr, Field, Item};
use crate::generate::Mistake;
use crate::generate::cursor::Cursor;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::format_ident;

/// Binary operators from the loosest to the tightest, each with its alias.
const OPERATORS: &[&[(&str, &str)]] = &[
    &[("||", "Or")],
    &[("&&", "And")],
    &[("==", "Eq"), ("!=", "Ne"), ("<=", "Le"), (">=", "Ge"), ("<", "Lt"), (">", "Gt")],
    &[("+", "Add"), ("-", "Sub")],
    &[("*", "Mul"), ("/", "Div"), ("%", "Rem")],
];

/// Reads one declaration.
pub fn item(cursor: &mut Cursor) -> Parsed<Item> {
    let mut attributes = TokenStream::new();
    while matches!(cursor.peek(), Some(TokenTree::Punct(mark)) if mark.as_char() == '#') {
        attributes.extend([cursor.take(), cursor.take()].into_iter().flatten());
    }
    let (keyword, name) = (cursor.name()?.to_string(), cursor.name()?);
    let declared = |cursor: &mut Cursor| Ok(Field { readable: cursor.eat("pub"), name: cursor.name()? });
    let fields = cursor.group(Delimiter::Parenthesis).map_or(Ok(Vec::new()), |group| group.list(declared))?;
    let parameters: Vec<Ident> = fields.iter().map(|field| field.name.clone()).collect();
    let definition = match keyword.as_str() {
        "fn" => Definition::Function(parameters, block(cursor)?),
        "rule" => {
            let list = format_ident!("operands");
            let body = unpack(&parameters, Expr::Name(list.clone()), block(cursor)?);
            Definition::Rule(Expr::Closure(vec![list, format_ident!("path")], Box::new(body)))
        }
        "struct" if fields.len() > FIELDS.len() => {
            return Err(Mistake(name.span(), format!("a constructor has at most {} fields", FIELDS.len())));
        }
        "struct" => cursor.expect(";").map(|()| Definition::Constructor(fields))?,
        "const" => {
            cursor.expect("=")?;
            let value = expression(cursor)?;
            cursor.expect(";").map(|()| Definition::Constant(value))?
        }
        _ => return Err(Mistake(name.span(), "expected `fn`, `rule`, `const` or `struct` before this name".into())),
    };
    Ok(Item { attributes, name, definition })
}

/// The alias that reads the `pub` field of this name: `ModeField` for `mode`.
pub fn reader(field: &Ident) -> Ident {
    format_ident!("{}Field", camel(field), span = field.span())
}

/// `on_cells` as `OnCells`.
pub fn camel(name: &Ident) -> String {
    let words = name.to_string();
    words.split('_').filter(|word| !word.is_empty()).map(|word| word[..1].to_uppercase() + &word[1..]).collect()
}

/// Binds each name to the next item of `list`.
fn unpack(names: &[Ident], list: Expr, body: Expr) -> Expr {
    let Some((first, rest)) = names.split_first() else { return body };
    let body = unpack(rest, field(1, list.clone()), body);
    Expr::Let(first.clone(), Box::new(field(0, list)), Box::new(body))
}

fn branch(condition: Expr, then: Expr, otherwise: Expr) -> Expr {
    Expr::If(Box::new(condition), Box::new(then), Box::new(otherwise))
}

fn braces(cursor: &mut Cursor) -> Parsed<Cursor> {
    cursor.group(Delimiter::Brace).ok_or_else(|| cursor.expected("`{`"))
}

fn block(cursor: &mut Cursor) -> Parsed<Expr> {
    statements(&mut braces(cursor)?, None)
}

/// Reads to the end of a block. One that runs out goes on with `after`.
fn statements(cursor: &mut Cursor, after: Option<&Expr>) -> Parsed<Expr> {
    if cursor.peek().is_none() {
        return after.cloned().ok_or_else(|| cursor.expected("a value"));
    }
    if cursor.eat("return") {
        return expression(cursor);
    }
    let mut ahead = cursor.clone();
    if ahead.eat("if") {
        let (condition, mut then) = (expression(&mut ahead)?, braces(&mut ahead)?);
        if !ahead.eat("else") {
            let rest = statements(&mut ahead, after)?;
            return Ok(branch(condition, statements(&mut then, Some(&rest))?, rest));
        }
    }
    let mut ahead = cursor.clone();
    if ahead.eat("let") && !matches!(ahead.peek(), Some(TokenTree::Ident(name)) if !is_constructor(name)) {
        return destructure(&mut ahead, after);
    }
    let bound =
        if cursor.eat("let") { Some(cursor.name().and_then(|n| cursor.expect("=").map(|()| n))?) } else { None };
    let value = expression(cursor)?;
    let checked = cursor.eat("?");
    if bound.is_none() && !checked {
        cursor.eat(";");
        return if cursor.peek().is_none() { Ok(value) } else { Err(cursor.expected("the end of the block")) };
    }
    cursor.expect(";")?;
    let name = bound.unwrap_or_else(|| format_ident!("checked"));
    let mut rest = statements(cursor, after)?;
    if checked {
        rest = unless_failed(&name, rest);
    }
    Ok(Expr::Let(name, Box::new(value), Box::new(rest)))
}

/// `let Pair(a, b) = value;` and the rest of the block. The value is taken to match.
fn destructure(cursor: &mut Cursor, after: Option<&Expr>) -> Parsed<Expr> {
    let (whole, mut bindings) = (format_ident!("whole"), Vec::new());
    pattern(cursor, &Expr::Name(whole.clone()), &mut bindings)?;
    cursor.expect("=")?;
    let value = expression(cursor)?;
    let checked = cursor.eat("?");
    cursor.expect(";")?;
    let rest = bind(&bindings, statements(cursor, after)?);
    Ok(Expr::Let(whole.clone(), Box::new(value), Box::new(if checked { unless_failed(&whole, rest) } else { rest })))
}

fn unless_failed(name: &Ident, rest: Expr) -> Expr {
    branch(Expr::Primitive("IsFailure", vec![Expr::Name(name.clone())]), Expr::Name(name.clone()), rest)
}

fn expression(cursor: &mut Cursor) -> Parsed<Expr> {
    binary(cursor, 0)
}

fn binary(cursor: &mut Cursor, level: usize) -> Parsed<Expr> {
    let Some(operators) = OPERATORS.get(level) else { return unary(cursor) };
    let mut left = binary(cursor, level + 1)?;
    while let Some((_, alias)) = operators.iter().find(|(text, _)| cursor.eat(text)) {
        left = Expr::Primitive(alias, vec![left, binary(cursor, level + 1)?]);
    }
    Ok(left)
}

fn unary(cursor: &mut Cursor) -> Parsed<Expr> {
    for (text, alias) in [("!", "Not"), ("-", "Neg"), ("fail", "Failure")] {
        if cursor.eat(text) {
            return Ok(Expr::Primitive(alias, vec![unary(cursor)?]));
        }
    }
    let mut value = primary(cursor)?;
    while cursor.eat(".") {
        let name = cursor.name()?;
        value = match name.to_string().as_str() {
            "head" | "first" => field(0, value),
            "tail" | "second" => field(1, value),
            _ => Expr::Call(reader(&name), vec![value]),
        };
    }
    if cursor.eat("is") {
        return pattern(cursor, &value, &mut Vec::new())?.ok_or_else(|| cursor.expected("a pattern that can fail"));
    }
    Ok(value)
}

fn primary(cursor: &mut Cursor) -> Parsed<Expr> {
    if let Some(value) = number(cursor) {
        return Ok(value);
    }
    if let Some(mut inner) = cursor.group(Delimiter::Parenthesis).or_else(|| cursor.group(Delimiter::Brace)) {
        return statements(&mut inner, None);
    }
    if let Some(items) = cursor.group(Delimiter::Bracket) {
        let cons = |tail, head| Expr::Primitive("Cons", vec![head, tail]);
        return Ok(items.list(expression)?.into_iter().rfold(Expr::Primitive("Nil", Vec::new()), cons));
    }
    if let Ok(text) = cursor.string() {
        return Ok(text_value(&text));
    }
    if cursor.eat("if") {
        let (condition, then) = (expression(cursor)?, block(cursor)?);
        cursor.expect("else")?;
        return Ok(branch(condition, then, primary(cursor)?));
    }
    if cursor.eat("match") {
        let subjects = match cursor.group(Delimiter::Parenthesis) {
            Some(tuple) => tuple.list(expression)?,
            None => vec![expression(cursor)?],
        };
        return matching(subjects, &mut braces(cursor)?);
    }
    if cursor.eat("|") {
        let mut parameters = vec![cursor.name()?];
        if cursor.eat(",") {
            parameters.push(cursor.name()?);
        }
        cursor.expect("|")?;
        return Ok(Expr::Closure(parameters, Box::new(expression(cursor)?)));
    }
    let name = cursor.name()?;
    match cursor.group(Delimiter::Parenthesis) {
        Some(arguments) => Ok(Expr::Call(name, arguments.list(expression)?)),
        None => Ok(Expr::Name(name)),
    }
}

/// A string, as a `Text` of its bytes.
fn text_value(text: &str) -> Expr {
    const DIGITS: [&str; 16] =
        ["X0", "X1", "X2", "X3", "X4", "X5", "X6", "X7", "X8", "X9", "XA", "XB", "XC", "XD", "XE", "XF"];
    let digit = |value: u8| Expr::Primitive(DIGITS[usize::from(value)], Vec::new());
    let cons = |rest, byte: u8| {
        Expr::Primitive("HCons", vec![Expr::Primitive("Byte", vec![digit(byte / 16), digit(byte % 16)]), rest])
    };
    Expr::Primitive("Text", vec![text.bytes().rfold(Expr::Primitive("Nil", Vec::new()), cons)])
}

fn matching(subjects: Vec<Expr>, cursor: &mut Cursor) -> Parsed<Expr> {
    // Patterns may shadow the names in the subjects, so each subject gets a name of its own.
    let names: Vec<Ident> = (0..subjects.len()).map(|index| format_ident!("subject{index}")).collect();
    let body = arms(&names, cursor)?;
    Ok(names
        .into_iter()
        .zip(subjects)
        .rfold(body, |rest, (name, value)| Expr::Let(name, Box::new(value), Box::new(rest))))
}

fn arms(subjects: &[Ident], cursor: &mut Cursor) -> Parsed<Expr> {
    let mut bindings = Vec::new();
    let mut test = None;
    let mut tuple = if subjects.len() > 1 { cursor.group(Delimiter::Parenthesis) } else { None };
    for subject in if tuple.is_some() { subjects } else { &subjects[..1] } {
        let source = tuple.as_mut().unwrap_or(cursor);
        test = both(test, pattern(source, &Expr::Name(subject.clone()), &mut bindings)?);
        source.eat(",");
    }
    let bind = |body: Expr| bind(&bindings, body);
    if cursor.eat("if") {
        test = both(test, Some(bind(expression(cursor)?)));
    }
    cursor.expect("=>")?;
    let body = bind(if let Some(mut inner) = cursor.group(Delimiter::Brace) {
        statements(&mut inner, None)?
    } else {
        expression(cursor)?
    });
    cursor.eat(",");
    match (test, cursor.peek()) {
        (None, None) => Ok(body),
        (Some(test), Some(_)) => Ok(branch(test, body, arms(subjects, cursor)?)),
        _ => Err(cursor.expected("the last arm, and only that one, to match everything")),
    }
}
