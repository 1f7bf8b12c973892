//! The language after parsing. `match`, `?`, `return` and `fail` are already `if` and `let`.

use proc_macro2::{Ident, TokenStream};

/// A declaration.
pub struct Item {
    /// Its doc comments.
    pub attributes: TokenStream,
    /// Its name.
    pub name: Ident,
    /// What it declares.
    pub definition: Definition,
}

/// One field of a constructor.
pub struct Field {
    /// Its name.
    pub name: Ident,
    /// Whether it is marked `pub`, so that `x.name` reads it.
    pub readable: bool,
}

/// What an item declares.
pub enum Definition {
    /// `struct Name(fields);`
    Constructor(Vec<Field>),
    /// `fn Name(parameters) { body }`
    Function(Vec<Ident>, Expr),
    /// `const Name = value;`
    Constant(Expr),
    /// `rule Name(operands) { body }`: a unit struct that takes its operands as one list, and can read the `path`.
    Rule(Expr),
}

/// An expression.
#[derive(Clone)]
pub enum Expr {
    /// A variable, or a constant when no variable has the name.
    Name(Ident),
    /// A natural number.
    Number(u64),
    /// A function, constructor or closure, applied.
    Call(Ident, Vec<Expr>),
    /// An alias from `typelevel::prelude`, applied: what operators, fields and lists become.
    Primitive(&'static str, Vec<Expr>),
    /// `let name = value; rest`
    Let(Ident, Box<Expr>, Box<Expr>),
    /// `if condition { .. } else { .. }`
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    /// `|x| body` or `|x, y| body`
    Closure(Vec<Ident>, Box<Expr>),
}

impl Expr {
    /// How often the variable `name` is used.
    pub fn mentions(&self, name: &Ident) -> usize {
        let all = |parts: &[Self]| parts.iter().map(|part| part.mentions(name)).sum::<usize>();
        match self {
            Self::Name(found) => usize::from(found == name),
            Self::Number(_) => 0,
            Self::Call(callee, arguments) => usize::from(callee == name) + all(arguments),
            Self::Primitive(_, arguments) => all(arguments),
            Self::Let(bound, value, _) if bound == name => value.mentions(name),
            Self::Let(_, value, rest) => value.mentions(name) + rest.mentions(name),
            Self::If(condition, then, otherwise) => {
                condition.mentions(name) + then.mentions(name) + otherwise.mentions(name)
            }
            Self::Closure(parameters, _) if parameters.contains(name) => 0,
            Self::Closure(_, body) => body.mentions(name),
        }
    }

    /// Whether it is a name, a number or `[]`, and so costs nothing to compute.
    pub fn is_atom(&self) -> bool {
        matches!(self, Self::Name(_) | Self::Number(_) | Self::Primitive("Nil", _))
    }

    /// Whether its form shows that it is `True` or `False`.
    pub fn is_test(&self) -> bool {
        const TESTS: [&str; 13] =
            ["And", "Or", "Not", "SameTag", "IsCons", "IsNumber", "IsFailure", "Eq", "Ne", "Lt", "Gt", "Le", "Ge"];
        match self {
            Self::Primitive(alias, _) => TESTS.contains(alias),
            Self::Let(_, _, rest) => rest.is_test(),
            _ => false,
        }
    }

    /// Whether it has no `let`, `if` or closure, and so can stand in a type alias.
    pub fn is_flat(&self) -> bool {
        match self {
            Self::Name(_) | Self::Number(_) => true,
            Self::Call(_, parts) | Self::Primitive(_, parts) => parts.iter().all(Self::is_flat),
            Self::Let(..) | Self::If(..) | Self::Closure(..) => false,
        }
    }
}
