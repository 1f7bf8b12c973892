//! From a column's fields to a vector, as R's `type.convert` does it.

use super::Options;
use crate::faults::{Error, Result};
use crate::kernels::common::coerce::parse_double;
use crate::storage::{Buffer, Data, NA_DOUBLE, NA_INTEGER};
use csv::StringRecord;

/// What a column of a file becomes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ColumnClass {
    /// Nothing: it is left out.
    Null,
    /// A logical vector.
    Logical,
    /// An integer vector.
    Integer,
    /// A double vector.
    Double,
    /// A character vector.
    Character,
    /// A factor.
    Factor,
}

impl ColumnClass {
    /// The class that `colClasses` calls `name`.
    pub(super) fn named(name: &str) -> Result<Self> {
        Ok(match name {
            "NULL" => Self::Null,
            "logical" => Self::Logical,
            "integer" => Self::Integer,
            "numeric" | "double" | "real" => Self::Double,
            "character" => Self::Character,
            "factor" => Self::Factor,
            _ => return Err(Error::unsupported(format_args!("a column of class \"{name}\""))),
        })
    }
}

/// The fields of one column.
pub struct Fields<'a> {
    /// One for each row.
    pub fields: &'a StringRecord,
    /// How to read them.
    pub options: &'a Options,
}

impl Fields<'_> {
    fn is_na(&self, field: &str) -> bool {
        self.options.na_strings.iter().any(|na| na == field)
    }

    /// Each field through `read`, with `na` for a blank one; otherwise the row of the first that it cannot read.
    fn each<T: Copy>(&self, na: T, read: impl Fn(&str) -> Option<T>) -> Result<Buffer<T>, usize> {
        let cell =
            |field: &str| if self.is_na(field) || field.trim_ascii().is_empty() { Some(na) } else { read(field) };
        self.fields.iter().enumerate().map(|(row, field)| cell(field).ok_or(row)).collect()
    }

    fn double(&self, field: &str) -> Option<f64> {
        let (field, dec) = (field.trim_ascii(), self.options.dec);
        match dec {
            _ if !field.is_ascii() || field.starts_with("NA") => None,
            '.' => field.parse().ok().or_else(|| parse_double(field)),
            _ if field.contains('.') => None,
            _ => parse_double(&field.replace(dec, ".")),
        }
    }

    /// Whether the field is a number such as `2i` or `1+2i`.
    fn is_complex(&self, field: &str) -> bool {
        let is_number = |part: &str| self.double(part).is_some() && !part.trim_ascii().is_empty();
        field.trim_ascii().strip_suffix('i').is_some_and(|body| {
            is_number(body)
                || body.match_indices(['+', '-']).any(|(at, _)| is_number(&body[..at]) && is_number(&body[at..]))
        })
    }

    /// The fields as strings.
    pub fn strings(&self) -> Data {
        Data::Character(self.fields.iter().map(|field| (!self.is_na(field)).then(|| field.into())).collect())
    }

    /// The vector of the first mode that holds every field.
    pub fn guessed(&self) -> Result<(ColumnClass, Data)> {
        if let Ok(cells) = self.each(NA_INTEGER, logical) {
            return Ok((ColumnClass::Logical, Data::Logical(cells)));
        }
        // A space after a whole number makes it a double.
        if let Ok(cells) = self.each(NA_INTEGER, |field| integer(field.trim_ascii_start())) {
            return Ok((ColumnClass::Integer, Data::Integer(cells)));
        }
        if let Ok(cells) = self.each(NA_DOUBLE, |field| self.double(field)) {
            return Ok((ColumnClass::Double, Data::Double(cells)));
        }
        match self.each((), |field| (self.double(field).is_some() || self.is_complex(field)).then_some(())) {
            Ok(_) => Err(Error::unsupported("a column of complex numbers; `colClasses` can read it as \"character\"")),
            Err(_) => Ok((ColumnClass::Character, self.strings())),
        }
    }

    /// The vector for a class that `colClasses` asks for; otherwise the row at fault, and what R expected there.
    pub fn declared(&self, class: ColumnClass) -> Result<Data, (usize, &'static str)> {
        match class {
            ColumnClass::Null => Ok(Data::Null),
            ColumnClass::Character | ColumnClass::Factor => Ok(self.strings()),
            ColumnClass::Logical => {
                let read = |field: &str| match field {
                    "true" | "True" => Some(1),
                    "false" | "False" => Some(0),
                    _ => logical(field),
                };
                self.each_trimmed(NA_INTEGER, read).map(Data::Logical).map_err(|row| (row, "a logical"))
            }
            ColumnClass::Integer => {
                self.each_trimmed(NA_INTEGER, integer).map(Data::Integer).map_err(|row| (row, "an integer"))
            }
            ColumnClass::Double => self
                .each_trimmed(NA_DOUBLE, |field| self.double(field))
                .map(Data::Double)
                .map_err(|row| (row, "a real")),
        }
    }

    fn each_trimmed<T: Copy>(&self, na: T, read: impl Fn(&str) -> Option<T>) -> Result<Buffer<T>, usize> {
        self.each(na, |field| match field.trim_ascii() {
            field if field == "NA" || self.is_na(field) => Some(na),
            field => read(field),
        })
    }
}

fn logical(field: &str) -> Option<i32> {
    match field {
        "T" | "TRUE" => Some(1),
        "F" | "FALSE" => Some(0),
        _ => None,
    }
}

fn integer(field: &str) -> Option<i32> {
    field.parse().ok().filter(|&cell| cell != NA_INTEGER)
}
