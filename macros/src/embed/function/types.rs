//! Reads the types of a definition, by their names: a macro cannot see into an alias or a struct.

use super::tree::{Extent, Form, Size, Type};
use crate::cursor::{Cursor, Mistake};
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};
use quote::quote;

const TYPES: &str = "a `Vector`, `VectorOf`, `Matrix`, `MatrixOf`, `Array3`, `Array` or `Scalar`, \
                     `f64`, `i32`, `bool`, `usize`, a string, a record, a slice or a `Vec`";

/// The most operators and brackets in a size.
const DEEPEST: usize = 32;

/// Reads types in which these sizes are declared.
pub struct Reader {
    pub sizes: Vec<Ident>,
}

/// Takes a path, and gives its last name.
pub fn path(cursor: &mut Cursor) -> Result<Ident, Mistake> {
    cursor.eat("::");
    let name = cursor.name()?;
    if cursor.clone().eat("::") { path(cursor) } else { Ok(name) }
}

fn cell_mode(name: &Ident) -> Option<&'static str> {
    Some(match &*name.to_string() {
        "f64" => "Double",
        "i32" => "Integer",
        "bool" => "Logical",
        "str" | "String" => "Character",
        _ => return None,
    })
}

/// The form for a name that is none of the known ones. Rust's own types start with a small letter, or have parameters.
fn record(name: &Ident, start: &Cursor, cursor: &Cursor) -> Option<Form> {
    let is_struct = name.to_string().starts_with(char::is_uppercase) && !cursor.clone().eat("<");
    is_struct.then(|| Form::Struct(cursor.since(start)))
}

/// Takes the type of an item of a slice or a `Vec`, and gives its mode and the form of the whole.
fn item(cursor: &mut Cursor) -> Result<(&'static str, Form), Mistake> {
    let mistake = cursor.expected("`f64`, `i32`, `bool`, `&str`, `String` or a record");
    let (start, is_reference) = (cursor.clone(), cursor.eat("&"));
    let Ok(name) = path(cursor) else { return Err(mistake) };
    match cell_mode(&name) {
        Some(mode) => Ok((mode, Form::Plain)),
        None => record(&name, &start, cursor).filter(|_| !is_reference).map(|form| ("AnyMode", form)).ok_or(mistake),
    }
}

fn one() -> Vec<Extent> {
    vec![Extent::Exactly(Size::Number(1, None))]
}

impl Reader {
    /// The type after `->`; `None` for `()`.
    pub fn result(&self, cursor: &mut Cursor) -> Result<Option<Type>, Mistake> {
        let mistake = cursor.expected("one owned result; write a function for each part of a tuple");
        match cursor.group(Delimiter::Parenthesis) {
            Some(inside) if inside.peek().is_none() => Ok(None),
            None if !cursor.clone().eat("&") => self.ty(cursor).map(Some),
            _ => Err(mistake),
        }
    }

    /// The type of an argument.
    pub fn ty(&self, cursor: &mut Cursor) -> Result<Type, Mistake> {
        if let Some(mut inside) = cursor.group(Delimiter::None) {
            return self.ty(&mut inside);
        }
        let start = cursor.clone();
        if cursor.eat("&") && cursor.clone().eat("mut") {
            return Err(cursor.expected("a shared reference: R code never changes its arguments"));
        }
        let (reference, head, mistake) = (cursor.since(&start), cursor.clone(), cursor.expected(TYPES));
        let span = mistake.0;
        let (mode, extents, form) = if let Some(mut inside) = cursor.group(Delimiter::Bracket) {
            let (mode, form) = item(&mut inside)?;
            let length = if inside.eat(";") { Extent::Exactly(self.size(&mut inside)?) } else { Extent::Unknown };
            (mode, vec![length], form)
        } else {
            let Ok(name) = path(cursor) else { return Err(mistake) };
            match (&*name.to_string(), cell_mode(&name)) {
                (_, Some(mode)) => (mode, one(), Form::Plain),
                ("usize", _) => ("Integer", one(), Form::Count),
                ("Vec", _) => {
                    let (mode, form) = cursor.expect("<").and_then(|()| item(cursor))?;
                    cursor.expect(">").map(|()| (mode, vec![Extent::Unknown], form))?
                }
                (alias @ ("Scalar" | "Vector" | "VectorOf" | "Matrix" | "MatrixOf" | "Array3" | "Array"), _) => {
                    self.value(alias, reference, cursor.since(&head), cursor)?
                }
                _ => ("AnyMode", Vec::new(), record(&name, &head, cursor).ok_or(mistake)?),
            }
        };
        Ok(Type { tokens: cursor.since(&start), span, mode, extents, form })
    }

    /// What follows the name of an alias of `Value`, whose path is `head`.
    fn value(
        &self,
        alias: &str,
        reference: TokenStream,
        head: TokenStream,
        cursor: &mut Cursor,
    ) -> Result<(&'static str, Vec<Extent>, Form), Mistake> {
        cursor.expect("<")?;
        let (start, mistake) =
            (cursor.clone(), cursor.expected("`Double`, `Integer`, `Logical`, `Character` or `AnyMode`"));
        let name = path(cursor)?;
        let mode = ["Double", "Integer", "Logical", "Character", "AnyMode"].into_iter().find(|mode| name == mode);
        let (mode, written) = (mode.ok_or(mistake)?, cursor.since(&start));
        let mut extents = Vec::new();
        let rest = if alias == "Array" {
            let list = cursor.expect(",").map(|()| cursor.clone())?;
            path(cursor).and_then(|_| cursor.expect("!"))?;
            let list = cursor.since(&list);
            let inside =
                cursor.group(Delimiter::Bracket).ok_or_else(|| cursor.expected("extents, as in `HList![I, J]`"))?;
            extents = inside.list(|cursor| self.extent(cursor))?;
            quote!(#list [])
        } else {
            let mut mentions = Vec::new();
            while cursor.eat(",") && !cursor.clone().eat(">") {
                let (start, mut ahead) = (cursor.clone(), cursor.clone());
                let written = path(&mut ahead).map(|_| ahead.since(&start)).unwrap_or_default();
                let extent = self.extent(cursor)?;
                mentions.push(match extent {
                    Extent::Unknown => written,
                    Extent::AtMost(_) => quote!(#written<::rshape::typenum::U1>),
                    Extent::Exactly(_) if alias.ends_with("Of") => quote!(::rshape::Unknown),
                    Extent::Exactly(_) => quote!(1),
                });
                extents.push(extent);
            }
            quote!(#(#mentions),*)
        };
        let rank = match alias {
            "Scalar" => 0,
            "Vector" | "VectorOf" => 1,
            "Matrix" | "MatrixOf" => 2,
            "Array3" => 3,
            _ => extents.len().max(2),
        };
        if extents.len() > rank || extents.len() < rank && !alias.ends_with("Of") {
            return Err(cursor.expected(&format!("{rank} extents for this `{alias}`")));
        }
        cursor.expect(">")?;
        extents.resize_with(rank, || Extent::Unknown);
        let form = Form::Value { reference, mention: quote!(#head<#written, #rest>), mode: written };
        Ok((mode, if rank == 0 { one() } else { extents }, form))
    }

    fn extent(&self, cursor: &mut Cursor) -> Result<Extent, Mistake> {
        let mut ahead = cursor.clone();
        let extent = match path(&mut ahead) {
            Ok(name) if name == "Unknown" => Extent::Unknown,
            Ok(name) if name == "AtMost" => {
                let limit = ahead.expect("<").and_then(|()| self.size(&mut ahead))?;
                ahead.expect(">").map(|()| Extent::AtMost(limit))?
            }
            _ => return self.size(cursor).map(Extent::Exactly),
        };
        *cursor = ahead;
        Ok(extent)
    }

    /// A size, such as `N + 2 * M`.
    pub fn size(&self, cursor: &mut Cursor) -> Result<Size, Mistake> {
        self.operands(cursor, &["+", "-"], &mut 0)
    }

    /// Operands with these `operators` between them. `depth` counts the operators and brackets so far.
    fn operands(&self, cursor: &mut Cursor, operators: &[&'static str], depth: &mut usize) -> Result<Size, Mistake> {
        let mut operand = |cursor: &mut Cursor| match operators {
            ["*"] => self.atom(cursor, depth),
            _ => self.operands(cursor, &["*"], depth),
        };
        let mut size = operand(cursor)?;
        while let Some(operator) = operators.iter().find(|operator| cursor.eat(operator)) {
            size = Size::Binary(operator, Box::new(size), Box::new(operand(cursor)?));
        }
        Ok(size)
    }

    fn atom(&self, cursor: &mut Cursor, depth: &mut usize) -> Result<Size, Mistake> {
        *depth += 1;
        if *depth > DEEPEST {
            return Err(cursor.expected("a shorter size"));
        }
        let mut sum = |cursor: &mut Cursor| self.operands(cursor, &["+", "-"], depth);
        let (start, mistake) = (cursor.clone(), cursor.expected("a size, such as `N`, `3` or `N + 1`"));
        if let Some(inside) =
            [Delimiter::Parenthesis, Delimiter::Brace, Delimiter::None].into_iter().find_map(|kind| cursor.group(kind))
        {
            return <[Size; 1]>::try_from(inside.list(sum)?).map(|[size]| size).map_err(|_| mistake);
        }
        if let Some(TokenTree::Literal(literal)) = cursor.peek() {
            let number = literal.to_string().replace('_', "").parse::<i32>().map_err(|_| mistake)?;
            cursor.take();
            return Ok(Size::Number(number as usize, None));
        }
        let Ok(name) = path(cursor) else { return Err(mistake) };
        let text = name.to_string();
        if self.sizes.contains(&name) {
            return Ok(Size::Name(name));
        }
        if let Some(number) = text.strip_prefix('U').and_then(|digits| digits.parse().ok()) {
            return Ok(Size::Number(number, Some(cursor.since(&start))));
        }
        let is_numeral = text == "nat" && cursor.eat("!");
        let operands = cursor.group(Delimiter::Parenthesis).map(|inside| inside.list(&mut sum)).transpose()?;
        let function = ["min", "max"].into_iter().find(|function| text == *function);
        let mut operands = operands.unwrap_or_default().into_iter();
        match (function, operands.next(), operands.next(), operands.next()) {
            (None, Some(Size::Number(number, _)), None, _) if is_numeral => {
                Ok(Size::Number(number, Some(cursor.since(&start))))
            }
            (Some(function), Some(a), Some(b), None) => Ok(Size::Binary(function, Box::new(a), Box::new(b))),
            (None, None, ..) => {
                let help =
                    format!("help: declare it, as in `fn f<{text}>` or `fn f<const {text}: usize>`, or write a number");
                Err(Mistake(name.span(), format!("`{text}` is no size of this function\n{help}")))
            }
            _ => Err(mistake),
        }
    }
}
