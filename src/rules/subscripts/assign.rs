//! Subscript assignment: `x[i] <- value` and `m[i, j] <- value`.
//!
//! The result is the new type of `x`: its mode may rise, and a vector grows to the last position assigned.

use crate::rules::prelude::*;

type_fn! {
    /// `x[...] <- value`. R returns an empty `x` as it is, whatever the subscripts, if the value is empty too and would
    /// not change its mode.
    fn Assign(x, dots, value) {
        let alike = ModeOf(x) is Null || IsOpen(ModeOf(x)) || IsOpen(ModeOf(value)) || SameTag(ModeOf(x), ModeOf(value));
        let assigned = Assigned(x, if dots.types is [] { [Missing] } else { dots.types }, value);
        match (LengthOf(x), LengthOf(value)) {
            // A list would also take `NULL`, to delete elements.
            _ if ModeOf(x) is Foreign && !(ShapeOf(x) is Dim) => Unmodelled,
            (cells, length) if !alike || IsPositive(cells) || IsPositive(length) => assigned,
            (0, 0) if ModeOf(x) is Null => x,
            _ => if assigned is Ty { Join(assigned, Plain(ModeOf(x), ShapeOf(x))) } else { Plain(ModeOf(x), ShapeOf(x)) },
        }
    }

    /// The assignment itself.
    fn Assigned(x, subscripts, value) {
        let mode = Coerce(ModeOf(x), ModeOf(value));
        match subscripts {
            _ if ModeOf(x) is Function => fail NotSubsettable(),
            _ if ModeOf(value) is Function => Refusal(fail ListResult()),
            [index] => {
                let selection = SelectCells(x, index)?;
                Replaceable(selection.count, selection.has_na, LengthOf(value))?;
                // Names make a plain vector of an array, even if there are none of them.
                let may_flatten = ShapeOf(x) is Dim && (ModeOf(index) is Character || IsOpen(ModeOf(index))) && !IsPositive(selection.count);
                Plain(mode, if may_flatten { AnyShape } else { Grown(ShapeOf(x), selection.reach) })
            }
            _ => {
                let extents = ExtentsFor(x, subscripts, |given, rank| {
                    if given == 2 { fail WrongRankOnMatrix(rank) } else { fail WrongRankAssigned(given, rank) }
                })?;
                let selections = SelectGrid(extents, subscripts)?;
                let cells = Volume(Map(selections, |selection| selection.count));
                if ModeOf(value) is Null && IsPositive(cells) { fail UnevenReplacement(cells, 0); }
                Replaceable(cells, Any(selections, |selection| selection.has_na), LengthOf(value))?;
                Plain(mode, ShapeOf(x))
            }
        }
    }

    /// The proposition that a value of `length` can fill `cells`.
    fn Replaceable(cells, has_na, length) {
        match length {
            _ if has_na && IsLong(length) => fail MissingPosition(length),
            _ if !IsPositive(cells) || !(IsPositive(length) || length is 0) => True,
            0 => fail EmptyReplacement(),
            _ => if NeverDivides(length, cells) { fail UnevenReplacement(cells, length) } else { True },
        }
    }

    /// The shape after assigning up to position `reach`. An array that grows becomes a plain vector.
    fn Grown(shape, reach) {
        let length = CellsIn(shape);
        match shape {
            _ if reach is 0 || SurelyAtMost(Bound(reach), length) => shape,
            Len(AtMost(bound)) if SurelyAtMost(bound, reach) => Len(reach),
            _ if shape is Len || SurelyBelow(length, reach) => Len(Longer(length, reach)),
            _ => AnyShape,
        }
    }
}
