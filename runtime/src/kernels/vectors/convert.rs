//! The `as.*` functions, and those that return their argument.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::is_vector;
use crate::kernels::common::coerce::{Mode, not_a_vector, to_mode};
use crate::kernels::common::results::element_names;
use crate::storage::{Cells, Dynamic, Names, View};
use smallvec::smallvec;
use std::sync::Arc;

/// `as.logical(x)`.
pub fn as_logical(x: View<'_>) -> Result<Dynamic> {
    to_mode(x, Mode::Logical).map(Dynamic::from)
}

/// `as.integer(x)`.
pub fn as_integer(x: View<'_>) -> Result<Dynamic> {
    to_mode(x, Mode::Integer).map(Dynamic::from)
}

/// `as.double(x)`.
pub fn as_double(x: View<'_>) -> Result<Dynamic> {
    to_mode(x, Mode::Double).map(Dynamic::from)
}

/// `as.character(x)`.
pub fn as_character(x: View<'_>) -> Result<Dynamic> {
    to_mode(x, Mode::Character).map(Dynamic::from)
}

/// `as.vector(x)`.
pub fn as_vector(x: View<'_>) -> Result<Dynamic> {
    is_vector(x).then(|| x.cells.to_data().into()).ok_or_else(|| not_a_vector(x, "any"))
}

/// `as.matrix(x)`.
pub fn as_matrix(x: View<'_>) -> Result<Dynamic> {
    match x.cells {
        Cells::Null => Err(faults::NotVector::error(x.type_name())),
        _ if x.dim.len() == 2 => identity(x),
        _ => {
            let names = element_names(x).map(|names| {
                Arc::new(Names { along: vec![(!names.is_empty()).then(|| names.to_vec()), None], ..Names::default() })
            });
            Ok(Dynamic { dim: smallvec![x.len(), 1], names, ..as_vector(x)? })
        }
    }
}

/// `as.array(x)`.
pub fn as_array(x: View<'_>) -> Result<Dynamic> {
    match x.cells {
        Cells::Null => Err(crate::faults::AttributeOnNull::error()),
        Cells::Function(_) => Err(Error::new("invalid first argument, must be vector (list or atomic)")),
        _ if !x.dim.is_empty() => identity(x),
        _ => {
            Ok(Dynamic { dim: smallvec![x.len()], names: x.names.filter(|_| !x.is_empty()).cloned(), ..as_vector(x)? })
        }
    }
}

/// `identity(x)`.
pub fn identity(x: View<'_>) -> Result<Dynamic> {
    Ok(x.to_dynamic())
}

/// `invisible(x)`.
pub fn invisible(x: View<'_>) -> Result<Dynamic> {
    identity(if x.is_missing() { View::NULL } else { x })
}
