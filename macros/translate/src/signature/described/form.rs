//! The types of a signature file. They are those of a signature, and a few more.

use super::tree::{Cell, Form, Holder, Shape};
use crate::signature::Extent;
use crate::signature::parse::{Parsed, Reader, mistake};
use crate::ssa::LONGEST_TEXT;

/// The most fields, choices or extents of one form, which rustc must walk.
const WIDEST: usize = 32;

impl Reader<'_> {
    /// A form, with any `or`. For an argument, `names` holds its name; for a result, the arguments that have a form.
    pub(super) fn form(&mut self, names: &[&str]) -> Parsed<Form> {
        let mut choices = vec![self.choice(names)?];
        while self.eat("or") {
            choices.push(self.choice(names)?);
        }
        self.narrow(&choices)?;
        Ok(if choices.len() == 1 { choices.remove(0) } else { Form::Either(choices) })
    }

    fn narrow<T>(&self, items: &[T]) -> Parsed<()> {
        let wide = || mistake(format!("a type can have at most {WIDEST} fields, choices or extents"), self.place());
        if items.len() > WIDEST { Err(wide()) } else { Ok(()) }
    }

    fn choice(&mut self, names: &[&str]) -> Parsed<Form> {
        let (word, is_argument) = (self.peek(0), self.declares);
        if word.starts_with('"') && is_argument {
            let (text, place) = self.string("a closing quote")?;
            return short(text, place).map(Form::Text);
        }
        self.at += 1;
        let cell = match word {
            "unknown" => return Ok(Form::Unknown),
            "NULL" => return Ok(Form::Null),
            "absent" if is_argument => return Ok(Form::Absent),
            "TRUE" | "FALSE" if is_argument => return Ok(Form::Truth(word == "TRUE")),
            "size" if is_argument && !names.is_empty() => return Ok(Form::Count(self.signature.size(names[0]))),
            "factor" => return self.one_extent().map(Form::Factor),
            "distances" => return self.one_extent().map(Form::Distances),
            "list" | "object" | "data.frame" => return self.holder(word, if is_argument { &[] } else { names }),
            "logical" => Cell::Logical,
            "integer" => Cell::Integer,
            "double" => Cell::Double,
            "numeric" => Cell::Numeric,
            "character" => Cell::Character,
            "any" => Cell::Any,
            "mode" if !is_argument => {
                let name = self.expect("(").and_then(|()| self.stated_argument(names))?;
                self.expect(")").map(|()| Cell::Of(name))?
            }
            _ => {
                self.at -= 1;
                return Err(self.expected("a type such as `double[n]`"));
            }
        };
        Ok(Form::Cells(cell, self.shape(names)?))
    }

    fn shape(&mut self, names: &[&str]) -> Parsed<Shape> {
        if !self.declares && self.eat("like") {
            self.expect("(")?;
            if self.peek(0) == ")" {
                return Err(self.expected("the name of an argument"));
            }
            return self.list(")", |this| this.stated_argument(names)).map(Shape::Like);
        }
        if self.declares && self.peek(2) == "cells" && self.eat("[") {
            let extent = self.extent()?;
            return self.expect("cells").and_then(|()| self.expect("]")).map(|()| Shape::InAll(extent));
        }
        let extents = self.extents()?;
        self.narrow(&extents).map(|()| Shape::Extents(extents))
    }

    fn stated_argument(&mut self, names: &[&str]) -> Parsed<String> {
        match self.name("the name of an argument")? {
            (name, _) if names.contains(&name) => Ok(name.to_owned()),
            (name, place) => Err(mistake(format!("this line gives no type for an argument `{name}`"), place)),
        }
    }

    /// What follows `list`, `object` or `data.frame`.
    fn holder(&mut self, word: &str, names: &[&str]) -> Parsed<Form> {
        let has_fields = self.peek(0) == "(" && (self.peek(2) == ":" || matches!(self.peek(1), ")" | ".."));
        if has_fields || word == "object" || word == "data.frame" && !self.declares {
            return self.record(word, names);
        }
        let (mut item, mut of_all) = (Box::new(Form::Unknown), true);
        if self.eat("(") {
            *item = self.nested(|this| this.form(names))?;
            if word == "data.frame" && self.eat(",") {
                of_all = self.expect("..").map(|()| false)?;
            }
            self.expect(")")?;
        }
        if word == "list" {
            return Ok(Form::List(item, self.one_extent()?));
        }
        let (place, mut extents) = (self.place(), self.extents()?);
        if extents.len() > 2 {
            return Err(mistake("a data frame has at most two extents, its rows and its columns", place));
        }
        let mut next = || if extents.is_empty() { Extent::Any } else { extents.remove(0) };
        Ok(Form::Columns { column: item, of_all, extents: [next(), next()] })
    }

    fn record(&mut self, word: &str, names: &[&str]) -> Parsed<Form> {
        let (mut fields, mut is_open) = (Vec::new(), false);
        self.expect("(")?;
        self.list(")", |this| {
            is_open |= this.peek(0) == "..";
            if !this.eat("..") {
                let (name, place) = this.name("the name of a field")?;
                this.expect(":")?;
                fields.push((short(name.to_owned(), place)?, this.form(names)?));
            }
            Ok(())
        })?;
        self.narrow(&fields)?;
        let holder = match word {
            "list" => Holder::List,
            "object" => Holder::Object,
            _ => Holder::Frame(self.one_extent()?),
        };
        Ok(Form::Record { holder, fields, is_open })
    }
}

fn short(text: String, place: crate::place::Place) -> Parsed<String> {
    let long = || mistake(format!("a name or a string in a type can have at most {LONGEST_TEXT} bytes"), place);
    if text.len() > LONGEST_TEXT { Err(long()) } else { Ok(text) }
}
