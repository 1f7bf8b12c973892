//! The arguments of a call and the formals of a function.

use super::cursor::{Parsed, Parser};
use super::quoted::empty_name;
use super::token::TokenKind;
use super::{Argument, Literal, Parameter, Place, invalid};
use std::collections::HashSet;

impl Parser<'_> {
    /// Adds one or more arguments, any of which may be empty, up to the closing bracket.
    pub fn arguments(&mut self, mut arguments: Vec<Argument>) -> Parsed<Vec<Argument>> {
        loop {
            let first = self.peek().place;
            let name = self.argument_name()?;
            let is_empty = matches!(self.peek().kind, TokenKind::Fixed("," | ")" | "]"));
            let value = if is_empty { None } else { Some(self.value()?) };
            let end = if is_empty && name.is_none() { first.start } else { self.last.end };
            arguments.push(Argument { name, value, place: Place { start: first.start, end } });
            if !self.eat(",") {
                return Ok(arguments);
            }
        }
    }

    fn argument_name(&mut self) -> Parsed<Option<String>> {
        if !self.second_is("=") {
            return Ok(None);
        }
        let token = self.peek();
        let name = match token.kind.as_name() {
            Some("") => return Err(empty_name(token.place)),
            Some(name) => name.to_owned(),
            None if token.kind == TokenKind::Constant(Literal::Null) => "NULL".to_owned(),
            None => return Ok(None),
        };
        self.take();
        self.take();
        Ok(Some(name))
    }

    /// The formals of a function, with their parentheses.
    pub fn parameters(&mut self) -> Parsed<Vec<Parameter>> {
        self.enter("(")?;
        let (mut parameters, mut seen) = (Vec::new(), HashSet::new());
        let mut more = !self.is_at(")");
        while more {
            let name = self.symbol()?;
            let place = self.last;
            if !seen.insert(name.clone()) {
                return Err(invalid(format!("repeated formal argument '{name}'"), place));
            }
            let default = if self.eat("=") { Some(self.value()?) } else { None };
            parameters.push(Parameter { name, default, place });
            more = self.eat(",");
        }
        self.leave(")")?;
        Ok(parameters)
    }

    /// A name, which may not be written as a string.
    pub fn symbol(&mut self) -> Parsed<String> {
        let TokenKind::Name(name) = self.peek().kind.clone() else { return Err(self.unexpected()) };
        self.take();
        Ok(name)
    }
}
