//! A definition in `r_fn!`, as it is written.

use proc_macro2::{Group, Ident, Span, TokenStream};

/// One function.
pub struct Definition {
    /// All but `#[proved]`.
    pub attributes: Vec<TokenStream>,
    /// Whether it has `#[proved]`.
    pub proved: bool,
    pub visibility: TokenStream,
    pub name: Ident,
    pub sizes: Vec<SizeParameter>,
    pub parameters: Vec<(Ident, Type)>,
    pub result: Option<Type>,
    /// For a fallible function, what is written before and after the result's type: `Result<` and `, Error>`.
    pub fallible: Option<(TokenStream, TokenStream)>,
    pub conditions: Vec<Condition>,
    pub body: Group,
}

/// `N`, or `const N: usize`.
pub struct SizeParameter {
    pub name: Ident,
    pub is_const: bool,
    /// What follows the colon of a type parameter.
    pub bounds: TokenStream,
}

/// `K <= P`.
pub struct Condition {
    pub left: Size,
    pub relation: &'static str,
    pub right: Size,
    pub span: Span,
}

/// The type of an argument or of the result.
pub struct Type {
    /// As it is written.
    pub tokens: TokenStream,
    pub span: Span,
    /// The library's name for its mode.
    pub mode: &'static str,
    pub extents: Vec<Extent>,
    pub form: Form,
}

/// What a type is in Rust.
pub enum Form {
    /// A `Value`, under one of its aliases.
    Value {
        /// `&`, or nothing.
        reference: TokenStream,
        /// A type that names the same alias, so that the alias counts as used.
        mention: TokenStream,
        /// The mode, as it is written.
        mode: TokenStream,
    },
    /// A number, a string, a slice or a `Vec`.
    Plain,
    /// `usize`, which as an argument is a size.
    Count,
    /// The struct with this path, which is a list. With an extent, it is a slice or a `Vec` of them: a data frame.
    Struct(TokenStream),
}

/// An extent.
pub enum Extent {
    Exactly(Size),
    AtMost(Size),
    Unknown,
}

/// A computed size.
pub enum Size {
    /// A number, and the type for it if it was written as one: `U3`, `nat!(3)`.
    Number(usize, Option<TokenStream>),
    Name(Ident),
    /// `+`, `-`, `*`, `min` or `max`.
    Binary(&'static str, Box<Size>, Box<Size>),
}

impl Definition {
    /// The argument and the axis that tell a size: the first extent that is just its name.
    pub fn source(&self, size: &Ident) -> Option<(usize, usize)> {
        self.parameters.iter().enumerate().find_map(|(index, (_, ty))| {
            let tells = |extent: &Extent| matches!(extent, Extent::Exactly(Size::Name(name)) if name == size);
            Some((index, ty.extents.iter().position(tells)?))
        })
    }

    /// The types of the arguments, and then of the result. A struct is known by its position among these.
    pub fn types(&self) -> impl Iterator<Item = &Type> {
        self.parameters.iter().map(|(_, ty)| ty).chain(&self.result)
    }

    /// The sizes that no argument tells. In R they are further arguments.
    pub fn untold(&self) -> impl Iterator<Item = &SizeParameter> {
        self.sizes.iter().filter(|size| self.source(&size.name).is_none())
    }

    /// The names of the R function's arguments.
    pub fn formals(&self) -> Vec<String> {
        let names = self.parameters.iter().map(|(name, _)| name).chain(self.untold().map(|size| &size.name));
        names.map(bare).collect()
    }
}

/// A name as R has it, with no `r#`.
pub fn bare(name: &Ident) -> String {
    name.to_string().trim_start_matches("r#").to_owned()
}

impl Size {
    /// As a signature has it.
    pub fn text(&self) -> String {
        let operand = |size: &Self| match size {
            Self::Binary("+" | "-", ..) => format!("({})", size.text()),
            _ => size.text(),
        };
        match self {
            Self::Number(number, _) => number.to_string(),
            Self::Name(name) => bare(name),
            Self::Binary(function @ ("min" | "max"), a, b) => format!("{function}({}, {})", a.text(), b.text()),
            Self::Binary("*", a, b) => format!("{} * {}", operand(a), operand(b)),
            Self::Binary(operator, a, b) => format!("{} {operator} {}", a.text(), operand(b)),
        }
    }
}

impl Condition {
    /// As a signature has it.
    pub fn text(&self) -> String {
        format!("{} {} {}", self.left.text(), self.relation, self.right.text())
    }
}
