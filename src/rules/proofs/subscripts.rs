//! Obligations of subscripts and of assignments through them.

use crate::rules::prelude::*;

type_fn! {
    /// Whether a subscript is surely fit for a plain vector, which takes any position, but not both signs.
    fn SurelySelects(index) {
        index is Missing || ModeOf(index) is Logical | Character | Null || LengthOf(index) is 0
            || ModeOf(index) is Integer | Double && (LengthOf(index) is 1 || !(NumbersOf(index) is Unknown) || HasOneSign(index))
    }

    /// Whether no cell is below 0, or none above.
    fn HasOneSign(index) { IsAtLeast(index, 0) || BoundsOf(index) is Between && SurelyAtMost(BoundsOf(index).high, 0) }

    /// Whether it surely stays within one extent of an array.
    fn SurelyInside(extent, index) {
        match ModeOf(index) {
            _ if index is Missing || LengthOf(index) is 0 => True,
            Logical => SurelyAtMost(Bound(LengthOf(index)), extent),
            Integer | Double => HasOneSign(index) && SurelyAtMost(BoundsOf(index).high, Larger(0, extent)),
            _ => False,
        }
    }

    /// Whether the subscripts are surely fit for `x`.
    fn SurelySubscript(x, subscripts) {
        match subscripts {
            [] => True,
            // On an array, a matrix of numbers holds coordinates.
            [index] => SurelySelects(index) && (x.shape is Len || index.shape is Len | [] || ModeOf(index) is Logical),
            _ => x.shape is Dim && All(Zip(x.shape.extents, subscripts), |pair| SurelyInside(pair.first, pair.second)),
        }
    }

    /// For `[`.
    rule OnSubscripts(x, dots) {
        if IsObject(x) { SurelySelectsParts(x, dots.types) } else { HoldsCells(x) && SurelySubscript(x, dots.types) }
    }

    /// Whether `x[subscripts] <- value` surely succeeds.
    fn SurelyAssigned(x, subscripts, value) {
        if !HoldsCells(x) || !HoldsCells(value) || !SurelySubscript(x, subscripts) { return False; }
        let cells = match subscripts {
            [] => LengthOf(x),
            [index] => SelectCells(x, index).count,
            _ => Volume(Map(SelectGrid(x.shape.extents, subscripts), |selection| selection.count)),
        };
        SurelyEqual(LengthOf(value), cells) || IsPositive(LengthOf(value)) && SurelyDivides(LengthOf(value), cells)
    }

    /// For `[<-`.
    rule OnAssignment(x, dots, value) { SurelyAssigned(x, dots.types, value) }

    /// For `replace`.
    rule OnReplacement(x, index, value) { SurelyAssigned(x, [index], value) }

    /// Whether each subscript is one position, and within its extent.
    fn SurelyOneEach(x, subscripts) {
        let extents = if subscripts is [_] { [LengthOf(x)] } else { ExtentsIn(x.shape) };
        let is_one = |pair| IsOneNumber(pair.second) && IsWithin(pair.second, 1, pair.first);
        IsCons(subscripts) && Length(extents) == Length(subscripts) && All(Zip(extents, subscripts), is_one)
    }

    /// For `[[`.
    rule OnElement(x, dots) { if IsObject(x) { SurelySelectsPart(x, dots.types) } else { HoldsCells(x) && SurelyOneEach(x, dots.types) } }

    /// For `[[<-`.
    rule OnElementAssignment(x, dots, value) { HoldsCells(x) && HoldsCells(value) && LengthOf(value) is 1 && SurelyOneEach(x, dots.types) }
}
