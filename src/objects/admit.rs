//! Structs at the edge of an `r_fn!`.
//!
//! R code may pass any list with the right fields. Reading it as the struct and holding that again leaves exactly those
//! fields, in their order and modes, so that the stated type is true of it.

use super::fit::{StatedPart, StatedRows};
use super::object::Object;
use super::part::Part;
use super::record::{Record, frame_of, rows_in};
use crate::faults::{Error, Result};
use crate::storage::View;
use crate::types::Unknown;
use crate::values::Holder;

/// The error with its place: an argument's position, or 0 for the result.
fn at(position: usize) -> impl Fn(Error) -> Error {
    move |error| match position {
        0 => error.within(format_args!("the result")),
        _ => error.within(format_args!("argument {position}")),
    }
}

/// `x` as the list that the struct `P` stands for.
pub fn admit_struct<P: Part>(x: View<'_>, position: usize) -> Result<Object<StatedPart<P>>> {
    Ok(Object::promised(P::read(x).map_err(at(position))?.hold().view().to_dynamic()))
}

/// `x` as a data frame with one row for each struct `P`.
pub fn admit_rows<P: Record>(x: View<'_>, position: usize) -> Result<Object<StatedRows<P, Unknown>>> {
    rows_in::<P>(x).and_then(|rows| frame_of(&rows)).map(Object::promised).map_err(at(position))
}
