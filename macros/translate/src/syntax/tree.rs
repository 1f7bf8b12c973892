//! The syntax tree. As in R, operators and brackets are calls.

use crate::place::Place;

/// An expression and all the text that it covers.
#[derive(Clone, Debug, PartialEq)]
pub struct Expr {
    /// Which form of expression it is.
    pub kind: ExprKind,
    /// The whole expression.
    pub place: Place,
}

/// The forms of expression.
#[derive(Clone, Debug, PartialEq)]
pub enum ExprKind {
    /// A constant. A minus sign is a call, never part of the constant.
    Literal(Literal),
    /// A name without its backticks, `...` and `..1` included.
    Name(String),
    /// A call. For an operator or a bracket the callee is a name placed on that token: `+`, `%*%`, `(`, `[`, `[[`,
    /// `&&`, `$`, `@`, `::`, `~`, `?`. A string as callee is a name, `**` is `^`, and `|>` is already applied.
    Call {
        /// What is called.
        callee: Box<Expr>,
        /// The arguments as written; the subscripted object is the first argument of `[`.
        arguments: Vec<Argument>,
    },
    /// `<-`, `=` and `->`, or with `outer`, `<<-` and `->>`.
    Assign {
        /// A name (a string here is a name), or a call for a replacement form.
        target: Box<Expr>,
        /// The assigned value.
        value: Box<Expr>,
        /// Whether the arrow is doubled.
        outer: bool,
        /// The arrow.
        operator: Place,
    },
    /// `{ ... }`.
    Block(Vec<Expr>),
    /// `function(...) body` or `\(...) body`.
    Function {
        /// The formal arguments.
        parameters: Vec<Parameter>,
        /// The body.
        body: Box<Expr>,
    },
    /// `if`, with or without `else`.
    If {
        /// The condition.
        condition: Box<Expr>,
        /// The branch for `TRUE`.
        then: Box<Expr>,
        /// The branch for `FALSE`.
        otherwise: Option<Box<Expr>>,
    },
    /// `for (variable in sequence) body`.
    For {
        /// The loop's variable.
        variable: String,
        /// What it runs over.
        sequence: Box<Expr>,
        /// The body.
        body: Box<Expr>,
    },
    /// `while (condition) body`, or `repeat body` when there is no condition.
    While {
        /// The condition.
        condition: Option<Box<Expr>>,
        /// The body.
        body: Box<Expr>,
    },
    /// `break`.
    Break,
    /// `next`.
    Next,
}

/// A constant; `None` is the mode's `NA`.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    /// `NULL`.
    Null,
    /// `TRUE`, `FALSE` or `NA`.
    Logical(Option<bool>),
    /// `1L` or `NA_integer_`.
    Integer(Option<i32>),
    /// `1`, `Inf`, `NaN` or `NA_real_`.
    Double(Option<f64>),
    /// A string with its escapes resolved, or `NA_character_`.
    Character(Option<String>),
    /// `1i` or `NA_complex_`, which parse but are not supported.
    Complex,
    /// A string such as `"\xe9"` whose bytes are not UTF-8, which parses but is not supported.
    Bytes,
}

/// One argument of a call.
#[derive(Clone, Debug, PartialEq)]
pub struct Argument {
    /// The name before `=`.
    pub name: Option<String>,
    /// `None` for an empty argument, as in `m[, 1]`.
    pub value: Option<Expr>,
    /// The whole argument.
    pub place: Place,
}

/// One formal argument of a function.
#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    /// Its name, or `...`.
    pub name: String,
    /// Its default.
    pub default: Option<Expr>,
    /// The name.
    pub place: Place,
}
