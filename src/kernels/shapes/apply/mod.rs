//! Kernels that call a function.

mod arrays;
mod vectors;

pub use arrays::{apply, outer, outer_product, sweep};
pub use vectors::{mapply, reduce, sapply, vapply};

use super::buffer::unusable;
use crate::faults::{self, Error, Result};
use crate::storage::{Argument, Arguments, Cells, Closure, Dynamic, View};
use smallvec::SmallVec;

/// A function, and the further arguments that every call passes on.
#[derive(Clone, Copy)]
struct Callee<'a> {
    function: Closure<'a>,
    further: Arguments<'a>,
}

impl<'a> Callee<'a> {
    fn new(function: View<'a>, further: View<'a>) -> Result<Self> {
        match function.cells {
            Cells::Function(function) => Ok(Self { function, further: further.items() }),
            Cells::Character([_]) => Err(Error::unsupported("a function named by a computed string")),
            Cells::Missing | Cells::Failed(_) => Err(unusable(function)),
            _ => Err(faults::NotFunction::error(function.type_name())),
        }
    }

    fn call(self, first: &[View<'_>]) -> Result<Dynamic> {
        let mut arguments: SmallVec<[Argument<'_>; 4]> = first.iter().copied().map(Argument::positional).collect();
        for argument in self.further.iter() {
            arguments.push(argument);
        }
        self.function.call(&arguments)
    }
}
