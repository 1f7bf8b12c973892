//! Tokens, and how tightly each operator binds.

use super::{Literal, Place};
use crate::problem::Problem;

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: TokenKind,
    pub place: Place,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum TokenKind {
    Constant(Literal),
    Name(String),
    /// A reserved word, an operator or a bracket.
    Fixed(&'static str),
    /// `%op%`.
    Special,
    Newline,
    End,
    /// Where scanning stopped. It is reported only if the text before it parses.
    Invalid(Box<Problem>),
}

/// Operators and brackets, each before its own prefixes.
pub(super) const PUNCTUATION: &[&str] = &[
    "<<-", "->>", ":::", "<-", "->", "<=", ">=", "==", "!=", "&&", "||", "|>", "::", ":=", "**", "[[", "=>", "+", "-",
    "*", "/", "^", "<", ">", "=", "!", "&", "|", "~", "?", ":", "$", "@", "(", ")", "{", "}", "[", "]", ",", ";", "\\",
    "_",
];

const KEYWORDS: &[&str] = &["if", "else", "for", "in", "while", "repeat", "function", "break", "next"];

/// Precedence, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Help,
    Equals,
    LeftArrow,
    RightArrow,
    Formula,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Special,
    Range,
    Sign,
    Power,
}

impl TokenKind {
    /// The token for a word written without backticks.
    pub fn of_word(word: &str) -> Self {
        Self::Constant(match word {
            "NULL" => Literal::Null,
            "TRUE" => Literal::Logical(Some(true)),
            "FALSE" => Literal::Logical(Some(false)),
            "NA" => Literal::Logical(None),
            "NA_integer_" => Literal::Integer(None),
            "NA_real_" => Literal::Double(None),
            "NA_character_" => Literal::Character(None),
            "NA_complex_" => Literal::Complex,
            "Inf" => Literal::Double(Some(f64::INFINITY)),
            "NaN" => Literal::Double(Some(f64::NAN)),
            _ => {
                let keyword = KEYWORDS.iter().find(|keyword| **keyword == word);
                return keyword.map_or_else(|| Self::Name(word.to_owned()), |keyword| Self::Fixed(keyword));
            }
        })
    }

    /// For a binary operator, its own level and the loosest level that its right operand may have.
    pub fn infix(&self) -> Option<(Level, Level)> {
        Some(match self {
            Self::Fixed("?") => (Level::Help, Level::Equals),
            Self::Fixed("=") => (Level::Equals, Level::Equals),
            Self::Fixed("<-" | "<<-" | ":=") => (Level::LeftArrow, Level::LeftArrow),
            Self::Fixed("->" | "->>") => (Level::RightArrow, Level::Formula),
            Self::Fixed("~") => (Level::Formula, Level::Or),
            Self::Fixed("|" | "||") => (Level::Or, Level::And),
            Self::Fixed("&" | "&&") => (Level::And, Level::Not),
            Self::Fixed("<" | ">" | "<=" | ">=" | "==" | "!=") => (Level::Comparison, Level::Sum),
            Self::Fixed("+" | "-") => (Level::Sum, Level::Product),
            Self::Fixed("*" | "/") => (Level::Product, Level::Special),
            Self::Special | Self::Fixed("|>") => (Level::Special, Level::Range),
            Self::Fixed(":") => (Level::Range, Level::Sign),
            Self::Fixed("^" | "**") => (Level::Power, Level::Power),
            _ => return None,
        })
    }

    /// For a unary operator, the loosest level that its operand may have.
    pub fn prefix(&self) -> Option<Level> {
        match self {
            Self::Fixed("?") => Some(Level::Equals),
            Self::Fixed("~") => Some(Level::Or),
            Self::Fixed("!") => Some(Level::Not),
            Self::Fixed("+" | "-") => Some(Level::Sign),
            _ => None,
        }
    }

    /// The name that a symbol or a string gives.
    pub fn as_name(&self) -> Option<&str> {
        match self {
            Self::Name(name) | Self::Constant(Literal::Character(Some(name))) => Some(name),
            _ => None,
        }
    }

    /// What follows "unexpected" in a message.
    pub fn describe(&self, text: &str) -> String {
        match self {
            Self::Constant(Literal::Character(Some(_)) | Literal::Bytes) => "string constant".into(),
            Self::Constant(Literal::Null) => "'NULL'".into(),
            Self::Constant(_) => "numeric constant".into(),
            Self::Name(_) => "symbol".into(),
            Self::Fixed("<-" | "<<-") => "assignment".into(),
            Self::Fixed("_") | Self::Invalid(_) => "input".into(),
            Self::Fixed(_) | Self::Special => format!("'{text}'"),
            Self::Newline => "end of line".into(),
            Self::End => "end of input".into(),
        }
    }
}
