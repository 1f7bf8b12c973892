//! A function that a kernel calls.

use crate::faults::{self, Error, ErrorKind, Result};
use crate::kernels::common::buffer::unusable;
use crate::storage::{Argument, Arguments, Cells, Closure, Dynamic, View};
use smallvec::SmallVec;

/// A function, and the further arguments that every call passes on.
#[derive(Clone, Copy)]
pub struct Callee<'a> {
    /// The function.
    pub function: Closure<'a>,
    further: Arguments<'a>,
}

impl<'a> Callee<'a> {
    /// Takes the arguments `FUN` and `...`.
    pub fn new(function: View<'a>, further: View<'a>) -> Result<Self> {
        match function.cells {
            Cells::Function(function) => Ok(Self { function, further: further.items() }),
            Cells::Character([_]) => Err(Error::unsupported("a function named by a computed string")),
            Cells::Missing | Cells::Failed(_) => Err(unusable(function)),
            _ => Err(faults::NotFunction::error(function.type_name())),
        }
    }

    /// Calls the function on `first`, and then the further arguments.
    pub fn call(self, first: &[View<'_>]) -> Result<Dynamic> {
        let mut arguments: SmallVec<[Argument<'_>; 4]> = first.iter().copied().map(Argument::positional).collect();
        for argument in self.further.iter() {
            arguments.push(argument);
        }
        self.function.call(&arguments)
    }
}

/// R's `match.fun`, for a function. R would look a name up, and in place of anything else, the argument's own name.
pub fn match_fun(function: View<'_>) -> Result<Dynamic> {
    match function.cells {
        Cells::Function(_) => Ok(function.to_dynamic()),
        Cells::Missing | Cells::Failed(_) => Err(unusable(function)),
        _ => Err(Error::unsupported("`match.fun` of anything but a function")),
    }
}

/// Stops if a call of a base function as a value has left out one of the `required` arguments, each a place and a name.
pub fn require(all: &[View<'_>], required: &[(usize, &str)]) -> Result<()> {
    match required.iter().find(|&&(place, _)| all[place].is_missing()) {
        Some((_, name)) => Err(left_out(name)),
        None => Ok(()),
    }
}

/// The error for an argument that is needed, and was not given.
#[cold]
pub fn left_out(name: &str) -> Error {
    Error::of(ErrorKind::MissingArgument, format!("argument \"{name}\" is missing, with no default"))
}
