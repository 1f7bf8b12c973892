//! How a signature is spelled as a type.

use super::terms::{list, natural, text};
use crate::signature::{Extent, Mode, Signature, Size, Stated};

/// The signature of a function with these formals. If it `is_shared`, callers reach it through the checks of `r_fn!`.
pub(super) fn spell(signature: &Signature, formals: &[String], is_shared: bool) -> String {
    let mut speller = Speller { minimums: Vec::new() };
    let mut stated =
        |stated: Option<&Stated>| stated.map_or_else(|| "r::Unmodelled".to_owned(), |stated| speller.stated(stated));
    let arguments = list(formals.iter().map(|formal| stated(signature.argument(formal))));
    let result = match signature.result.as_ref().map(|(result, _)| result) {
        result @ Some(Stated::Struct(..)) if !is_shared => format!("r::AtLeastFields<{}>", stated(result)),
        result => stated(result),
    };
    let condition =
        |(low, high): &(Size, Size)| format!("r::Difference<{}, {}>", speller.size(high), speller.size(low));
    let conditions = list(signature.conditions.iter().map(condition));
    let floors = list((0..signature.sizes.len()).map(|index| natural(usize::from(!signature.admits_zero(index)))));
    format!("r::Signature<{arguments}, {result}, {conditions}, {floors}>")
}

/// A list or a data frame. A caller may give it more fields than are stated, so it is open.
fn record(shape: &str, parts: &str, fields: &[(String, Stated)], rows: &str) -> String {
    let titles = list(fields.iter().map(|(name, _)| text(name)));
    format!("r::Ty<r::Foreign, {shape}, r::Opaque, r::Fields<{parts}, {titles}, r::Partly, {rows}>>")
}

struct Speller {
    /// The two sides of each `min` so far.
    minimums: Vec<(String, String)>,
}

impl Speller {
    fn stated(&mut self, stated: &Stated) -> String {
        match stated {
            Stated::Cells(Mode::Any, extents) if extents.is_empty() => "r::Unmodelled".to_owned(),
            Stated::Cells(mode, extents) => {
                let shape = match &extents[..] {
                    [] => "r::AnyShape".to_owned(),
                    [length] => format!("r::Len<{}>", self.extent(length)),
                    _ => format!("r::Dim<{}>", list(extents.iter().map(|extent| self.extent(extent)))),
                };
                let mode = if *mode == Mode::Any { "AnyMode".to_owned() } else { format!("{mode:?}") };
                format!("r::Ty<r::{mode}, {shape}, r::Opaque>")
            }
            Stated::Count(size) => format!("r::Counting<{}>", self.size(size)),
            Stated::Null => "r::NullType".to_owned(),
            Stated::OrNull(inner) => format!("r::OrNull<{}>", self.stated(inner)),
            Stated::Record(fields) => {
                let parts = list(fields.iter().map(|(_, part)| self.stated(part)));
                record("r::Len<r::Unknown>", &parts, fields, "r::HNil")
            }
            Stated::Frame(columns, rows) => {
                let parts = list(columns.iter().map(|(_, column)| self.column(column)));
                record("r::AnyShape", &parts, columns, &self.extent(rows))
            }
            Stated::List(item, length) => {
                format!(
                    "r::Ty<r::Foreign, r::Len<{}>, r::Opaque, r::Alike<{}>>",
                    self.extent(length),
                    self.stated(item)
                )
            }
            Stated::Struct(number, None) => format!("r::StatedPart<__Struct{number}>"),
            Stated::Struct(number, Some(rows)) => format!("r::StatedRows<__Struct{number}, {}>", self.extent(rows)),
            Stated::Factor(length) => {
                format!(
                    "r::Ty<r::Foreign, r::Len<{}>, r::Opaque, r::Factor<r::Unknown, r::Unknown>>",
                    self.extent(length)
                )
            }
        }
    }

    /// A column's type leaves out its length, which is the frame's.
    fn column(&mut self, stated: &Stated) -> String {
        match stated {
            Stated::Cells(mode, extents) if extents.len() < 2 && *mode != Mode::Any => {
                self.stated(&Stated::Cells(*mode, vec![Extent::Any]))
            }
            Stated::Factor(_) => self.stated(&Stated::Factor(Extent::Any)),
            _ => "r::Unmodelled".to_owned(),
        }
    }

    fn extent(&mut self, extent: &Extent) -> String {
        match extent {
            Extent::Exactly(size) => self.size(size),
            Extent::AtMost(size) => format!("r::AtMost<{}>", self.size(size)),
            Extent::Any => "r::Unknown".to_owned(),
        }
    }

    fn size(&mut self, size: &Size) -> String {
        match size {
            Size::Number(number) => natural(*number),
            Size::Name(index) => format!("r::SizeNumber<{}>", natural(index + 1)),
            Size::Binary(operator, a, b) => {
                let function = match operator {
                    '+' => "Plus",
                    '-' => "Difference",
                    _ => "Times",
                };
                format!("r::{function}<{}, {}>", self.size(a), self.size(b))
            }
            Size::Min(a, b) | Size::Max(a, b) => {
                let sides = (self.size(a), self.size(b));
                if !self.minimums.contains(&sides) {
                    self.minimums.push(sides.clone());
                }
                let index = self.minimums.iter().position(|other| *other == sides).unwrap_or_default();
                let function = if matches!(size, Size::Min(..)) { "SizeMinimum" } else { "SizeMaximum" };
                format!("r::{function}<{}, {}, {}>", natural(Signature::MOST_SIZES + 1 + index), sides.0, sides.1)
            }
        }
    }
}
