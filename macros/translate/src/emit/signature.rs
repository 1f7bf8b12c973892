//! How a signature is spelled as a type.

use super::terms::{list, natural};
use crate::signature::{Extent, Mode, Signature, Size, Stated};

/// The signature of a function with these formals.
pub(super) fn spell(signature: &Signature, formals: &[String]) -> String {
    let mut speller = Speller { minimums: Vec::new() };
    let mut stated =
        |stated: Option<&Stated>| stated.map_or_else(|| "r::Unmodelled".to_owned(), |stated| speller.stated(stated));
    let arguments = list(formals.iter().map(|formal| stated(signature.argument(formal))));
    let result = stated(signature.result.as_ref().map(|(result, _)| result));
    let condition =
        |(low, high): &(Size, Size)| format!("r::Difference<{}, {}>", speller.size(high), speller.size(low));
    let conditions = list(signature.conditions.iter().map(condition));
    let floors = list((0..signature.sizes.len()).map(|index| natural(usize::from(!signature.admits_zero(index)))));
    format!("r::Signature<{arguments}, {result}, {conditions}, {floors}>")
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
            Stated::Record(_) | Stated::List(..) | Stated::Frame(..) | Stated::Factor(_) => "r::Unmodelled".to_owned(),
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
