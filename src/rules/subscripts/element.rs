//! One element: `x[[i]]` and `x[[i]] <- value`.

use crate::rules::prelude::*;

type_fn! {
    /// Gives `index` back if it can name exactly one cell.
    fn OnePosition(index) {
        match LengthOf(index) {
            _ if index is Missing => AnyValue,
            _ if ModeOf(index) is Function => fail InvalidSubscript(ModeOf(index)),
            length if length is 0 || ValueOf(index) is 0 => fail NoElement(),
            length if IsLong(length) => fail ManyElements(length),
            _ => Ty(if ModeOf(index) is Logical { Integer } else { ModeOf(index) }, Len(1), ContentsOf(index)),
        }
    }

    /// The subscripts as single positions, each within its extent.
    fn PositionsIn(extents, subscripts) {
        TryMap(Zip(extents, subscripts), |pair| { let index = OnePosition(pair.second)?; SelectAlong(pair.first, index)?; index })
    }

    /// `x[[...]]`, which never looks past the end.
    fn Element(x, dots) {
        match ModeOf(x) {
            Foreign => Unmodelled,
            Null => x,
            Function => fail NotSubsettable(),
            _ if MayBeNull(x) => Vector(AnyMode, AtMost(1)),
            _ => {
                let extents = match dots.types {
                    [] | [_] => [LengthOf(x)],
                    subscripts => ExtentsFor(x, subscripts, |given, rank| fail WrongRankAssigned(given, rank)),
                }?;
                let subscripts = PositionsIn(extents, dots.types)?;
                match subscripts {
                    [index] if IsAtLeast(index, 1) => Ty(ModeOf(x), Len(1), Gathered(x, index, Select(LengthOf(x), index))),
                    _ => Scalar(ModeOf(x)),
                }
            }
        }
    }

    /// `x[[...]] <- value`. On `NULL` it makes a list, which takes a value of any length.
    fn AssignElement(x, dots, value) {
        match ModeOf(x) {
            Function => fail NotSubsettable(),
            Null if !MayBeNull(value) => Refusal(fail ListResult()),
            _ if ModeOf(x) is Foreign || MayBeNull(x) => Unmodelled,
            _ if LengthOf(value) is 0 => fail EmptyReplacement(),
            _ if IsLong(LengthOf(value)) => fail ManyReplacements(LengthOf(value)),
            _ if dots.types is [] | [_] => { let index = OnePosition(if dots.types is [] { Missing } else { dots.types.head })?; Assigned(x, [index], value) }
            _ => {
                let extents = ExtentsFor(x, dots.types, |given, rank| fail WrongRankElement(given, rank))?;
                let subscripts = PositionsIn(extents, dots.types)?;
                Assigned(x, subscripts, value)
            }
        }
    }
}
