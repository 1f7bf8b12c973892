//! Vectors of zeros, `FALSE` or empty strings, and `length<-`, which pads with `NA`.

use crate::faults::{self, Error, Result};
use crate::kernels::common::buffer::append_recycled;
use crate::kernels::common::buffer::{Cell, filled, rearranged, room};
use crate::kernels::common::coerce;
use crate::kernels::common::labels::{self, blank, element_names};
use crate::storage::{Buffer, Cells, Data, Dynamic, Item, View};

/// R's `numeric` and `double`.
pub fn numeric(length: View<'_>) -> Result<Dynamic> {
    Ok(Data::Double(filled(blank_length(length)?, 0.0)?).into())
}

/// R's `integer`.
pub fn integer(length: View<'_>) -> Result<Dynamic> {
    Ok(Data::Integer(filled(blank_length(length)?, 0)?).into())
}

/// R's `logical`.
pub fn logical(length: View<'_>) -> Result<Dynamic> {
    Ok(Data::Logical(filled(blank_length(length)?, 0)?).into())
}

/// R's `character`.
pub fn character(length: View<'_>) -> Result<Dynamic> {
    Ok(Data::Character(filled(blank_length(length)?, blank())?.into_vec()).into())
}

/// R's `vector`.
pub fn vector(mode: View<'_>, length: View<'_>) -> Result<Dynamic> {
    if mode.is_missing() {
        return logical(length);
    }
    let modes = coerce::texts(mode)?;
    let [mode] = &*modes else { return Err(coerce::invalid("mode")) };
    match mode.as_deref().unwrap_or("NA") {
        "logical" => logical(length),
        "integer" => integer(length),
        "numeric" | "double" => numeric(length),
        "character" => character(length),
        "list" => Ok(Data::Items(filled(blank_length(length)?, Item::NULL)?.into_vec()).into()),
        mode @ ("pairlist" | "expression" | "complex" | "raw") => {
            Err(Error::unsupported(format_args!("{mode} vectors")))
        }
        mode => Err(Error::new(format!("vector: cannot make a vector of mode '{mode}'."))),
    }
}

fn blank_length(length: View<'_>) -> Result<usize> {
    match length.cells {
        Cells::Missing => Ok(0),
        Cells::Failed(error) => Err(error.clone()),
        Cells::Integer([_]) | Cells::Double([_]) | Cells::Character([_]) => match coerce::doubles(length)?[0] {
            number if number.is_nan() => Err(Error::new("vector size cannot be NA/NaN")),
            number if number > -1.0 => Ok(number as usize),
            _ => Err(faults::InvalidLength::error()),
        },
        _ => Err(faults::InvalidLength::error()),
    }
}

/// `length(x) <- value`.
pub fn set_length(x: View<'_>, value: View<'_>) -> Result<Dynamic> {
    fn resized<T: Cell>(cells: &[T], length: usize) -> Result<Buffer<T>> {
        let mut out = room(length)?;
        T::append(&mut out, &cells[..length.min(cells.len())]);
        append_recycled(&mut out, &[], length.saturating_sub(cells.len()));
        Ok(out)
    }
    if let Cells::Function(_) = x.cells {
        return Err(faults::NotSubsettable::error());
    }
    let length = match *coerce::doubles(value)? {
        [length] if length > -1.0 && !matches!(value.cells, Cells::Logical(_)) => length as usize,
        [..=-1.0] => return Err(faults::NegativeNewLength::error()),
        [_] => return Err(Error::new("invalid value")),
        _ => return Err(faults::LongNewLength::error(value.len())),
    };
    match coerce::mode_of(x) {
        Some(_) if length == x.len() => return Ok(x.to_dynamic()),
        Some(coerce::Mode::Null) => return Err(Error::new("length of NULL cannot be changed")),
        _ => {}
    }
    let data = rearranged!(x, |cells| resized(cells, length)?);
    let names = element_names(x).map(|names| labels::padded(names, length, labels::blank())).transpose()?;
    Ok(Dynamic { names: labels::of_vector(names), ..data.into() })
}
