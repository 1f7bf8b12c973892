//! Sequences of statements, and the forms that begin with a reserved word.

use super::cursor::{Parsed, Parser};
use super::token::{Level, TokenKind};
use super::{Expr, ExprKind, Place, between, invalid};

impl Parser<'_> {
    /// The whole text.
    pub fn program(mut self) -> Parsed<Vec<Expr>> {
        let mut statements = Vec::new();
        loop {
            self.skip_newlines();
            if self.peek().kind == TokenKind::End {
                return Ok(statements);
            }
            statements.push(self.statement(TokenKind::End)?);
            self.eat(";");
            if let Some(&place) = self.placeholders.first() {
                return Err(invalid("invalid use of pipe placeholder", place));
            }
        }
    }

    pub fn block(&mut self) -> Parsed<Expr> {
        let opening = self.enter("{")?;
        let mut statements = Vec::new();
        loop {
            self.skip_newlines();
            if self.is_at("}") {
                self.leave("}")?;
                return Ok(self.since(opening, ExprKind::Block(statements)));
            }
            if !self.eat(";") {
                statements.push(self.statement(TokenKind::Fixed("}"))?);
            }
        }
    }

    fn statement(&mut self, closer: TokenKind) -> Parsed<Expr> {
        let statement = self.expression(Level::Help)?;
        let next = &self.peek().kind;
        if matches!(next, TokenKind::Newline | TokenKind::Fixed(";")) || *next == closer {
            Ok(statement)
        } else {
            Err(self.unexpected())
        }
    }

    pub fn branch(&mut self) -> Parsed<Expr> {
        let keyword = self.take().place;
        let (condition, then) = (self.condition()?, self.body()?);
        let otherwise = if self.eat_else() { Some(self.body()?) } else { None };
        Ok(self.since(keyword, ExprKind::If { condition, then, otherwise }))
    }

    pub fn for_loop(&mut self) -> Parsed<Expr> {
        let keyword = self.take().place;
        self.enter("(")?;
        let variable = self.symbol()?;
        self.expect("in")?;
        let sequence = Box::new(self.value()?);
        self.leave(")")?;
        let body = self.body()?;
        Ok(self.since(keyword, ExprKind::For { variable, sequence, body }))
    }

    pub fn while_loop(&mut self) -> Parsed<Expr> {
        let keyword = self.take().place;
        let condition = if self.text(keyword) == "while" { Some(self.condition()?) } else { None };
        let body = self.body()?;
        Ok(self.since(keyword, ExprKind::While { condition, body }))
    }

    pub fn function(&mut self) -> Parsed<Expr> {
        let keyword = self.take().place;
        let (parameters, body) = (self.parameters()?, self.body()?);
        Ok(self.since(keyword, ExprKind::Function { parameters, body }))
    }

    fn condition(&mut self) -> Parsed<Box<Expr>> {
        self.enter("(")?;
        let condition = self.value()?;
        self.leave(")")?;
        Ok(Box::new(condition))
    }

    fn body(&mut self) -> Parsed<Box<Expr>> {
        self.expression(Level::Equals).map(Box::new)
    }

    fn since(&self, first: Place, kind: ExprKind) -> Expr {
        Expr { kind, place: between(first, self.last) }
    }
}
