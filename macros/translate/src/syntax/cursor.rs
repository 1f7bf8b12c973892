//! The parser's position among the tokens, and what a newline means there.

use super::token::{Token, TokenKind};
use super::{Place, invalid, lexer};
use crate::problem::Problem;

pub(super) type Parsed<T> = Result<T, Problem>;

pub(super) struct Parser<'text> {
    text: &'text str,
    tokens: Vec<Token>,
    next: usize,
    /// The brackets that are open, innermost last.
    open: Vec<Place>,
    /// The token taken last.
    pub last: Place,
    /// How many expressions enclose this point.
    pub nesting: usize,
    /// The height of the tallest part so far of the expression being read.
    pub height: usize,
    /// Each `_` that no pipe has filled yet.
    pub placeholders: Vec<Place>,
}

impl<'text> Parser<'text> {
    pub fn new(text: &'text str) -> Self {
        let (tokens, last) = (lexer::scan(text).tokens, Place::default());
        Self { text, tokens, next: 0, open: Vec::new(), last, nesting: 0, height: 0, placeholders: Vec::new() }
    }

    pub fn text(&self, place: Place) -> &'text str {
        &self.text[place.start..place.end]
    }

    /// The next token. Newlines count only at the top level and directly inside braces.
    pub fn peek(&mut self) -> &Token {
        if self.open.last().is_some_and(|&bracket| self.text(bracket) != "{") {
            self.skip_newlines();
        }
        &self.tokens[self.next]
    }

    /// Whether the token after the next one, newlines aside, is `mark`.
    pub fn second_is(&mut self, mark: &'static str) -> bool {
        self.skip_newlines();
        self.first_from(self.next + 1) == Some(&TokenKind::Fixed(mark))
    }

    fn first_from(&self, index: usize) -> Option<&TokenKind> {
        self.tokens[index..].iter().map(|token| &token.kind).find(|kind| **kind != TokenKind::Newline)
    }

    pub fn take(&mut self) -> Token {
        let token = self.peek().clone();
        self.next = (self.next + 1).min(self.tokens.len() - 1);
        self.last = token.place;
        token
    }

    pub fn is_at(&mut self, mark: &'static str) -> bool {
        self.peek().kind == TokenKind::Fixed(mark)
    }

    pub fn eat(&mut self, mark: &'static str) -> bool {
        let found = self.is_at(mark);
        if found {
            self.take();
        }
        found
    }

    pub fn expect(&mut self, mark: &'static str) -> Parsed<()> {
        if self.eat(mark) { Ok(()) } else { Err(self.unexpected()) }
    }

    /// Takes an `else`, which may begin a new line anywhere but at the top level.
    pub fn eat_else(&mut self) -> bool {
        if !self.open.is_empty() && self.first_from(self.next) == Some(&TokenKind::Fixed("else")) {
            self.skip_newlines();
        }
        self.eat("else")
    }

    pub fn skip_newlines(&mut self) {
        while self.tokens[self.next].kind == TokenKind::Newline {
            self.next += 1;
        }
    }

    /// Takes an opening bracket.
    pub fn enter(&mut self, bracket: &'static str) -> Parsed<Place> {
        self.skip_newlines();
        self.expect(bracket)?;
        self.open.push(self.last);
        Ok(self.last)
    }

    /// Takes the bracket that closes the innermost open one.
    pub fn leave(&mut self, bracket: &'static str) -> Parsed<()> {
        self.expect(bracket)?;
        if self.open.last().is_some_and(|&opening| self.text(opening) == "[[") {
            self.expect("]")?;
        }
        self.open.pop();
        Ok(())
    }

    /// The problem that the next token cannot stand where it does.
    pub fn unexpected(&mut self) -> Problem {
        let Token { kind, place } = self.peek().clone();
        let (place, hint) = match (&kind, self.open.last()) {
            (TokenKind::Invalid(problem), _) => return (**problem).clone(),
            (TokenKind::End, Some(&bracket)) => (bracket, Some("this bracket is never closed")),
            (TokenKind::End, None) => (self.last, Some("something must follow this")),
            (TokenKind::Fixed("else"), None) => {
                (place, Some("outside braces, `else` must be on the line where the `if` branch ends"))
            }
            (TokenKind::Fixed("="), _) => (place, Some("compare with `==`, and assign with `<-`")),
            (TokenKind::Fixed("=>"), _) => (place, Some("\"greater or equal\" is `>=`")),
            (TokenKind::Fixed("/"), _) if self.text(self.last) == "/" => {
                (place, Some("a comment starts with `#`, and whole-number division is `%/%`"))
            }
            _ => (place, None),
        };
        let message = format!("unexpected {}", kind.describe(self.text(place)));
        Problem { hint: hint.map(str::to_owned), ..invalid(message, place) }
    }
}
