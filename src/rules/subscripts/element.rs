//! One element: `x[[i]]` and `x[[i]] <- value`.

use crate::rules::prelude::*;

type_fn! {
    /// Gives `index` back if it can name exactly one cell.
    fn OnePosition(index) {
        match LengthOf(index) {
            _ if ModeOf(index) is Function => fail InvalidSubscript(ModeOf(index)),
            length if length is 0 || ValueOf(index) is 0 => fail NoElement(),
            length if IsLong(length) => fail ManyElements(length),
            _ => if ModeOf(index) is Logical { Ty(Integer, ShapeOf(index), ContentsOf(index)) } else { index },
        }
    }

    /// `x[[...]]`, which never looks past the end.
    fn Element(x, dots) {
        match ModeOf(x) {
            Foreign => Unmodelled,
            Null => x,
            Function => fail NotSubsettable(),
            _ if MayBeNull(x) => Vector(AnyMode, AtMost(1)),
            _ => {
                let subscripts = TryMap(dots.0, |index| OnePosition(index))?;
                let extents = match subscripts {
                    [_] => [LengthOf(x)],
                    _ => ExtentsFor(x, subscripts, |given, rank| fail WrongRankAssigned(given, rank)),
                }?;
                let selections = SelectGrid(extents, subscripts)?;
                match subscripts {
                    [index] if IsAtLeast(index, 1) && ValueOf(index) is Number => Ty(ModeOf(x), Len(1), Gathered(x, index, selections.0)),
                    _ => Scalar(ModeOf(x)),
                }
            }
        }
    }

    /// `x[[...]] <- value`. On `NULL` it makes a list, which takes a value of any length.
    fn AssignElement(x, dots, value) {
        match ModeOf(x) {
            Null => Refusal(fail ListResult()),
            _ if ModeOf(x) is Foreign || MayBeNull(x) => Unmodelled,
            _ if LengthOf(value) is 0 => fail EmptyReplacement(),
            _ if IsLong(LengthOf(value)) => fail ManyReplacements(LengthOf(value)),
            _ if dots.0 is [_] || dots.0 is [] || ShapeOf(x) is AnyShape || RankOf(ShapeOf(x)) == Length(dots.0) => {
                let subscripts = TryMap(dots.0, |index| OnePosition(index))?;
                Assign(x, Dots(subscripts), value)
            }
            _ => fail WrongRankElement(Length(dots.0), RankOf(ShapeOf(x))),
        }
    }
}
