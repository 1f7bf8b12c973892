//! Whether an argument surely has a form.
//!
//! Each function takes the sizes that are `found` so far, and gives them with those that this argument tells. It gives
//! `False` if the argument may have another form, and passes a `False` on.

use crate::rules::prelude::*;

type_fn! {
    /// `found`, if `holds`.
    fn FoundIf(holds, found) { if holds { found } else { False } }

    /// A name that is new takes the extent as its value. Any other size must be proved equal to it.
    fn ExtentFit(extent, size, found) {
        match size {
            _ if found is False || size is Unknown => found,
            SizeAt(index) if !Any(found, |pair| pair.first == index) => Cons(Pair(index, extent), found),
            AtMost(limit) => FoundIf(SurelyMet(SizesAscend(Bound(extent), limit), found), found),
            _ => FoundIf(IsSize(extent) && IsSize(SizeValue(size, found)) && SurelyEqual(extent, SizeValue(size, found)), found),
        }
    }

    /// The same for a shape.
    fn ShapeFit(shape, stated, found) {
        match (stated, shape) {
            (AnyShape, _) => found,
            (CellsInAll(count), _) => ExtentFit(CellsIn(shape), count, found),
            (Len(size), Len(length)) => ExtentFit(length, size, found),
            (Dim(sizes), Dim(extents)) if Length(sizes) == Length(extents) => {
                Fold(Zip(extents, sizes), found, |so_far, pair| ExtentFit(pair.first, pair.second, so_far))
            }
            _ => False,
        }
    }

    /// Whether the cells surely have this mode.
    fn HasStatedMode(x, mode) {
        match mode {
            _ if ModeOf(x) is Foreign => False,
            AnyNumber => HoldsNumbers(x),
            AnyMode => HoldsNumbers(x) || ModeOf(x) is Character,
            Double => ModeOf(x) is Integer | Double,
            _ => SameTag(ModeOf(x), mode),
        }
    }

    /// The same for a record, which may have more fields than these.
    fn FieldsFit(fields, forms, titles, found) {
        Fold(Zip(forms, titles), found, |so_far, pair| {
            let place = PlaceOf(fields, pair.second);
            if place is Number && place > 0 { FormFit(PartAt(fields, place), pair.first, so_far) } else { False }
        })
    }

    /// Whether all columns of a data frame, or one, surely have this form.
    fn ColumnsHave(fields, form, of_all) {
        let fits = |part| !(FormFit(part, form, []) is False);
        if of_all { form is FormUnknown || fields.coverage is InOrder && All(fields.parts, fits) } else { Any(fields.parts, fits) }
    }

    /// The same for any value and any form.
    fn FormFit(x, form, found) {
        match form {
            _ if found is False => False,
            FormEither(choices) => Fold(choices, False, |fit, choice| if fit is False { FormFit(x, choice, found) } else { fit }),
            Missing => FoundIf(x is Missing, found),
            _ if !(x is Ty) => False,
            FormCells(mode, shape) => if HasStatedMode(x, mode) { ShapeFit(x.shape, shape, found) } else { False },
            Counting(size) if HasStatedMode(x, AnyNumber) && x.shape is Len(1) => {
                // What a function makes of a fraction or a negative number is its own affair.
                let count = if ContentsOf(x) is Fraction || ModeOf(x) is Logical { Unknown } else { Asked(x) };
                if count is Number && count < 0 { False } else { ExtentFit(count, size, found) }
            }
            FormUnknown => found,
            Null => FoundIf(ModeOf(x) is Null, found),
            FormTruth(cell) => FoundIf(x is Ty(Logical, Len) && SurelyEqual(ValueOf(x), cell), found),
            Text => FoundIf(x.shape is Len && SameText(TextOf(x), form), found),
            FormFactor(length) if IsFactor(x) => ExtentFit(LengthOf(x), length, found),
            Distances(size) => match x.contents { Opaque(Distances(points)) => ExtentFit(points, size, found), _ => False },
            FormList(item, length) if IsList(x) => {
                ExtentFit(LengthOf(x), length, if item is FormUnknown { found } else { FormFit(AnyPart(x), item, found) })
            }
            FormColumns(column, of_all, rows, columns) if IsFrame(x) && ColumnsHave(x.labels, column, of_all) => {
                ExtentFit(ElementCount(x), columns, ExtentFit(x.labels.height, rows, found))
            }
            FormRecord(holder, forms, titles) => match (holder, x.labels) {
                (InList, Fields) if IsList(x) => FieldsFit(x.labels, forms, titles, found),
                (InObject, Classed(fields)) => FieldsFit(fields, forms, titles, found),
                (InFrame(rows), _) if IsFrame(x) => FieldsFit(x.labels, forms, titles, ExtentFit(x.labels.height, rows, found)),
                _ => False,
            },
            _ => False,
        }
    }
}
