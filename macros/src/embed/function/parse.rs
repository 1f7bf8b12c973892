//! Reads a definition. `syn` would not do: `N + M` is no Rust type, and `N >= 2` no bound.

use super::tree::{Condition, Definition, Form, SizeParameter, Type};
use super::types::Reader;
use crate::cursor::{Cursor, Mistake};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

/// The next definition.
pub fn definition(cursor: &mut Cursor) -> Result<Definition, Mistake> {
    let (proved, attributes) = attributes(cursor)?.into_iter().partition::<Vec<_>, _>(is_proved);
    let start = cursor.clone();
    if cursor.eat("pub") {
        cursor.group(Delimiter::Parenthesis);
    }
    let visibility = cursor.since(&start);
    cursor.expect("fn")?;
    let name = cursor.name()?;
    let mut sizes = if cursor.eat("<") { size_parameters(cursor)? } else { Vec::new() };
    let mut reader = Reader { sizes: sizes.iter().map(|size| size.name.clone()).collect() };
    let list = cursor.group(Delimiter::Parenthesis).ok_or_else(|| cursor.expected("the arguments, in `( )`"))?;
    let parameters = list.list(|cursor| parameter(cursor, &reader))?;
    let (result, fallible) = if cursor.eat("->") { result(cursor, &reader)? } else { (None, None) };

    // A `usize` argument is a size too, but no type can depend on its value.
    reader
        .sizes
        .extend(parameters.iter().filter(|(_, ty)| matches!(ty.form, Form::Count)).map(|(name, _)| name.clone()));
    let conditions = if cursor.eat("where") { conditions(cursor, &reader, &mut sizes)? } else { Vec::new() };
    let body = match cursor.peek() {
        Some(TokenTree::Group(body)) if body.delimiter() == Delimiter::Brace => body.clone(),
        _ => return Err(cursor.expected("the body, in `{ }`")),
    };
    cursor.take();
    if let Some((name, _)) = parameters.iter().find(|(name, _)| sizes.iter().any(|size| size.name == *name)) {
        return Err(Mistake(name.span(), format!("`{name}` is the name of a size and of an argument")));
    }
    let proved = !proved.is_empty();
    Ok(Definition { attributes, proved, visibility, name, sizes, parameters, result, fallible, conditions, body })
}

fn attributes(cursor: &mut Cursor) -> Result<Vec<TokenStream>, Mistake> {
    let mut attributes = Vec::new();
    loop {
        let start = cursor.clone();
        if !cursor.eat("#") {
            return Ok(attributes);
        }
        cursor.group(Delimiter::Bracket).ok_or_else(|| cursor.expected("an attribute"))?;
        attributes.push(cursor.since(&start));
    }
}

/// The word with which an attribute starts.
pub fn attribute_name(attribute: &TokenStream) -> Option<String> {
    let mut cursor = Cursor::new(attribute.clone());
    cursor.take();
    Some(cursor.group(Delimiter::Bracket)?.name().ok()?.to_string())
}

fn is_proved(attribute: &TokenStream) -> bool {
    attribute_name(attribute).as_deref() == Some("proved")
}

/// What follows `<`.
fn size_parameters(cursor: &mut Cursor) -> Result<Vec<SizeParameter>, Mistake> {
    let mut sizes = Vec::new();
    while !cursor.eat(">") {
        let is_const = cursor.eat("const");
        let name = cursor.name().map_err(|_| cursor.expected("a size, such as `N` or `const N: usize`"))?;
        let bounds = match is_const {
            true => cursor.expect(":").and_then(|()| cursor.expect("usize")).map(|()| TokenStream::new())?,
            false if cursor.eat(":") => bounds(cursor)?,
            false => TokenStream::new(),
        };
        sizes.push(SizeParameter { name, is_const, bounds });
        if !cursor.eat(",") && !cursor.clone().eat(">") {
            return Err(cursor.expected("`,` or `>`"));
        }
    }
    Ok(sizes)
}

/// Traits without arguments, such as `Extent + Send`.
fn bounds(cursor: &mut Cursor) -> Result<TokenStream, Mistake> {
    let start = cursor.clone();
    loop {
        super::types::path(cursor)?;
        if !cursor.eat("+") {
            return Ok(cursor.since(&start));
        }
    }
}

fn parameter(cursor: &mut Cursor, reader: &Reader) -> Result<(Ident, Type), Mistake> {
    let mut ahead = cursor.clone();
    let _ = (ahead.eat("&"), ahead.eat("mut"));
    if ahead.eat("self") {
        return Err(cursor.expected("an argument: `r_fn!` makes free functions, which a method can call on its fields"));
    }
    let name = cursor.name()?;
    cursor.expect(":")?;
    Ok((name, reader.ty(cursor)?))
}

type Fallible = Option<(TokenStream, TokenStream)>;

/// What follows `->`.
fn result(cursor: &mut Cursor, reader: &Reader) -> Result<(Option<Type>, Fallible), Mistake> {
    let (start, mut ahead) = (cursor.clone(), cursor.clone());
    let is_fallible = super::types::path(&mut ahead).is_ok_and(|name| name == "Result") && ahead.eat("<");
    if !is_fallible {
        return Ok((reader.result(cursor)?, None));
    }
    *cursor = ahead;
    let (before, ty, rest) = (cursor.since(&start), reader.result(cursor)?, cursor.clone());
    let mut depth = 1;
    while depth > 0 {
        match cursor.take() {
            Some(TokenTree::Punct(mark)) if mark.as_char() == '<' => depth += 1,
            Some(TokenTree::Punct(mark)) if mark.as_char() == '>' => depth -= 1,
            Some(_) => {}
            None => return Err(cursor.expected("`>`")),
        }
    }
    Ok((ty, Some((before, cursor.since(&rest)))))
}

/// What follows `where`. A bound goes to its size.
fn conditions(cursor: &mut Cursor, reader: &Reader, sizes: &mut [SizeParameter]) -> Result<Vec<Condition>, Mistake> {
    let mut conditions = Vec::new();
    while cursor.clone().group(Delimiter::Brace).is_none() {
        let mut ahead = cursor.clone();
        let bounded = ahead.name().ok().filter(|_| ahead.eat(":") && !ahead.clone().eat(":"));
        if let Some(size) = sizes.iter_mut().find(|size| Some(&size.name) == bounded.as_ref()) {
            *cursor = ahead;
            let plus = (!size.bounds.is_empty()).then(|| quote::quote!(+));
            size.bounds.extend(plus.into_iter().chain([bounds(cursor)?]));
        } else {
            let (span, left) = (cursor.expected("").0, reader.size(cursor)?);
            let relation = ["<=", ">=", "==", "<", ">"].into_iter().find(|relation| cursor.eat(relation));
            let relation = relation.ok_or_else(|| cursor.expected("`<=`, `<`, `>=`, `>` or `==`"))?;
            conditions.push(Condition { left, relation, right: reader.size(cursor)?, span });
        }
        if !cursor.eat(",") {
            break;
        }
    }
    Ok(conditions)
}
