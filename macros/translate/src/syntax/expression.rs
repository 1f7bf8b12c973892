//! Operands and operators, by precedence climbing.

use super::cursor::{Parsed, Parser};
use super::quoted::empty_name;
use super::token::{Level, Token, TokenKind};
use super::{Argument, Expr, ExprKind, Literal, MAX_HEIGHT, MAX_NESTING, Place, between};
use crate::problem::{Problem, ProblemKind};

impl Parser<'_> {
    /// An expression whose operators bind at least as tightly as `loosest`.
    pub fn expression(&mut self, loosest: Level) -> Parsed<Expr> {
        self.climb(|level| level >= loosest)
    }

    /// An argument or a condition, where `=` does not assign.
    pub fn value(&mut self) -> Parsed<Expr> {
        self.climb(|level| level != Level::Equals)
    }

    fn climb(&mut self, allowed: impl Fn(Level) -> bool) -> Parsed<Expr> {
        self.skip_newlines();
        if self.nesting == MAX_NESTING {
            let message = format!("this is nested more than {MAX_NESTING} levels deep");
            return Err(past_limit(message, self.peek().place));
        }
        self.nesting += 1;
        let siblings = std::mem::take(&mut self.height);
        let mut left = self.operand()?;
        loop {
            self.height += 1;
            if self.height > MAX_HEIGHT {
                return Err(past_limit(format!("this chains more than {MAX_HEIGHT} operations"), self.last));
            }
            let next = &self.peek().kind;
            left = match next.infix() {
                Some((level, right)) if allowed(level) => self.binary(left, level, right),
                None if matches!(next, TokenKind::Fixed("(" | "[" | "[[" | "$" | "@")) => self.postfix(left),
                _ => break,
            }?;
        }
        self.nesting -= 1;
        self.height = self.height.max(siblings);
        Ok(left)
    }

    fn operand(&mut self) -> Parsed<Expr> {
        match self.peek().kind {
            TokenKind::Name(_) | TokenKind::Constant(_) | TokenKind::Fixed("_" | "break" | "next") => self.atom(),
            TokenKind::Fixed("(") => self.parenthesis(),
            TokenKind::Fixed("{") => self.block(),
            TokenKind::Fixed("if") => self.branch(),
            TokenKind::Fixed("for") => self.for_loop(),
            TokenKind::Fixed("while" | "repeat") => self.while_loop(),
            TokenKind::Fixed("function" | "\\") => self.function(),
            _ => self.unary(),
        }
    }

    fn atom(&mut self) -> Parsed<Expr> {
        let token = self.take();
        let may_be_package = token.kind.as_name().is_some();
        if token.kind == TokenKind::Fixed("_") {
            self.placeholders.push(token.place);
        }
        let atom = leaf(token);
        if may_be_package && (self.is_at("::") || self.is_at(":::")) { self.member(atom) } else { Ok(atom) }
    }

    fn parenthesis(&mut self) -> Parsed<Expr> {
        let opening = self.enter("(")?;
        let inner = self.expression(Level::Help)?;
        self.leave(")")?;
        Ok(call(self.operator(opening), vec![positional(inner)], between(opening, self.last)))
    }

    fn unary(&mut self) -> Parsed<Expr> {
        let Some(level) = self.peek().kind.prefix() else { return Err(self.unexpected()) };
        let operator = self.take().place;
        let operand = self.expression(level)?;
        Ok(call(self.operator(operator), vec![positional(operand)], between(operator, self.last)))
    }

    fn binary(&mut self, left: Expr, level: Level, right: Level) -> Parsed<Expr> {
        let operator = self.take().place;
        let right = self.expression(right)?;
        if level == Level::Comparison && self.peek().kind.infix().is_some_and(|(next, _)| next == level) {
            let hint = Some("comparisons do not chain: write `a < b & b < c`".to_owned());
            return Err(Problem { hint, ..self.unexpected() });
        }
        self.combine(left, operator, right)
    }

    fn combine(&mut self, left: Expr, operator: Place, right: Expr) -> Parsed<Expr> {
        let place = between(left.place, right.place);
        let spelling = self.text(operator);
        let (target, value) = match spelling {
            "<-" | "<<-" | "=" => (left, right),
            "->" | "->>" => (right, left),
            "|>" => return self.pipe(left, right),
            _ => return Ok(call(self.operator(operator), vec![positional(left), positional(right)], place)),
        };
        let (target, value) = (Box::new(string_as_name(target)?), Box::new(value));
        Ok(Expr { kind: ExprKind::Assign { target, value, outer: matches!(spelling, "<<-" | "->>"), operator }, place })
    }

    fn postfix(&mut self, left: Expr) -> Parsed<Expr> {
        let first = left.place;
        let (callee, arguments) = match self.peek().kind {
            TokenKind::Fixed("(") => {
                self.enter("(")?;
                let arguments = if self.is_at(")") { Vec::new() } else { self.arguments(Vec::new())? };
                self.leave(")")?;
                (string_as_name(left)?, arguments)
            }
            TokenKind::Fixed(bracket @ ("[" | "[[")) => {
                let opening = self.enter(bracket)?;
                let arguments = self.arguments(vec![positional(left)])?;
                self.leave("]")?;
                (self.operator(opening), arguments)
            }
            _ => return self.member(left),
        };
        Ok(call(callee, arguments, between(first, self.last)))
    }

    /// `$`, `@`, `::` or `:::`, and the name after it.
    fn member(&mut self, owner: Expr) -> Parsed<Expr> {
        let operator = self.take().place;
        self.skip_newlines();
        if self.peek().kind.as_name().is_none() {
            return Err(self.unexpected());
        }
        let member = leaf(self.take());
        self.combine(owner, operator, member)
    }

    fn operator(&self, place: Place) -> Expr {
        let spelling = self.text(place);
        Expr { kind: ExprKind::Name(if spelling == "**" { "^" } else { spelling }.to_owned()), place }
    }
}

fn leaf(Token { kind, place }: Token) -> Expr {
    let kind = match kind {
        TokenKind::Constant(literal) => ExprKind::Literal(literal),
        TokenKind::Name(name) => ExprKind::Name(name),
        TokenKind::Fixed("break") => ExprKind::Break,
        TokenKind::Fixed("next") => ExprKind::Next,
        _ => ExprKind::Name("_".to_owned()),
    };
    Expr { kind, place }
}

fn string_as_name(Expr { kind, place }: Expr) -> Parsed<Expr> {
    match kind {
        ExprKind::Literal(Literal::Character(Some(name))) if name.is_empty() => Err(empty_name(place)),
        ExprKind::Literal(Literal::Character(Some(name))) => Ok(Expr { kind: ExprKind::Name(name), place }),
        kind => Ok(Expr { kind, place }),
    }
}

fn call(callee: Expr, arguments: Vec<Argument>, place: Place) -> Expr {
    Expr { kind: ExprKind::Call { callee: Box::new(callee), arguments }, place }
}

pub(super) fn positional(value: Expr) -> Argument {
    Argument { name: None, place: value.place, value: Some(value) }
}

fn past_limit(message: String, place: Place) -> Problem {
    let hint = Some("give a part of it a name, in a statement of its own".to_owned());
    Problem { kind: ProblemKind::Limit, message, hint, place }
}
