//! A signature file as it is written.

use crate::signature::{Extent, Size};

/// All the lines of one function.
#[derive(Clone, Debug)]
pub struct Description {
    /// The package that has it.
    pub package: String,
    /// Its name.
    pub name: String,
    /// Its formal arguments, in R's order.
    pub formals: Vec<(String, Usage)>,
    /// What is known of calls. The first line that fits decides.
    pub lines: Vec<Line>,
}

/// What a function does with an argument.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    /// It evaluates it in the caller's frame, and lets its errors through.
    Plain,
    /// `quoted`: it may evaluate it elsewhere, or not at all.
    Quoted,
    /// `formula`: if it is a formula, it makes a model frame of its variables.
    Formula,
}

/// One claim: if the arguments have these forms and the conditions hold, this is the outcome.
#[derive(Clone, Debug)]
pub struct Line {
    /// The arguments that it admits, each with its form if it asks for one. A bare `...` admits all others.
    pub arguments: Vec<(String, Option<Form>)>,
    /// The names of its sizes.
    pub sizes: Vec<String>,
    /// `(a, b)` for each `a <= b`, with `1 <= n` for each size that may not be 0.
    pub conditions: Vec<(Size, Size)>,
    /// `(a, b)` for each `a != b`.
    pub differences: Vec<(Size, Size)>,
    /// What R does.
    pub outcome: Outcome,
}

/// What R does with a call.
#[derive(Clone, Debug)]
pub enum Outcome {
    /// If it returns, the result has this form.
    Gives(Form),
    /// It stops or warns, in these words, which show the sizes at these indices.
    Fails(Complaint, Vec<usize>),
}

/// The words of a fault. `{first}` and `{second}` stand for the sizes that it shows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Complaint {
    /// What R says.
    pub message: String,
    /// What is wrong with the arguments.
    pub label: String,
}

/// A variable of a package.
#[derive(Clone, Debug)]
pub struct DataSet {
    /// The package that has it.
    pub package: String,
    /// Its name.
    pub name: String,
    /// What it is.
    pub form: Form,
}

/// What an argument must be, or what a result is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Form {
    /// `unknown`: any value.
    Unknown,
    /// `absent`: the argument is left out.
    Absent,
    /// `NULL`.
    Null,
    /// `TRUE` or `FALSE`.
    Truth(bool),
    /// One string, such as `"BFGS"`.
    Text(String),
    /// `k: size`.
    Count(Size),
    /// A vector or an array without a class.
    Cells(Cell, Shape),
    /// `factor[n]`.
    Factor(Extent),
    /// `distances[n]`: what `dist` gives for so many points.
    Distances(Extent),
    /// `list(T)[n]`.
    List(Box<Form>, Extent),
    /// `list(a: T)` and its kin.
    Record {
        /// What holds the fields.
        holder: Holder,
        /// The fields, in order.
        fields: Vec<(String, Form)>,
        /// Whether they end in `..`, so that there may be more.
        is_open: bool,
    },
    /// `data.frame(T)[n, p]`, whose columns all have this form, or `data.frame(T, ..)[n, p]`, of which one has.
    Columns {
        /// The form of a column.
        column: Box<Form>,
        /// Whether all columns have it.
        of_all: bool,
        /// The rows and the columns.
        extents: [Extent; 2],
    },
    /// `T or U`.
    Either(Vec<Form>),
}

/// What holds named fields.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Holder {
    /// `list(a: T)`.
    List,
    /// `object(a: T)`: a list with a class.
    Object,
    /// `data.frame(a: T)[n]`.
    Frame(Extent),
}

/// The mode of cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cell {
    /// `logical`.
    Logical,
    /// `integer`.
    Integer,
    /// `double`. An argument may be an integer.
    Double,
    /// `numeric`: any of those three.
    Numeric,
    /// `character`.
    Character,
    /// `any`.
    Any,
    /// `mode(x)`: that of this argument.
    Of(String),
}

/// The shape of cells.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A vector for one extent, an array for several, and any shape for none.
    Extents(Vec<Extent>),
    /// `[n cells]`: any shape with so many cells.
    InAll(Extent),
    /// `like(x, y)`: the shape of these arguments, recycled together.
    Like(Vec<String>),
}

impl Form {
    /// Itself, or each side of its `or`.
    pub fn choices(&self) -> &[Self] {
        if let Self::Either(choices) = self { choices } else { std::slice::from_ref(self) }
    }
}

impl Line {
    /// Whether it lists the argument of this name, and if so, the form that it asks for.
    pub fn argument(&self, name: &str) -> Option<Option<&Form>> {
        self.arguments.iter().find(|(formal, _)| formal == name).map(|(_, form)| form.as_ref())
    }
}
