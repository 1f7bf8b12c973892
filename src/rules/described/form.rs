//! The terms in which a line of a signature file is spelled, and the values of its sizes.
//!
//! Besides those here, a form can be `Missing`, `Null`, a `Text`, or `Counting` as in a signature.

use crate::rules::prelude::*;

type_fn! {
    /// A line: what it asks of the arguments, its conditions, and a form or `Complaining`.
    struct Claim(asked, conditions, outcome);
    /// The argument at this index, from 0, must have this form.
    struct Asking(index, form);
    /// An outcome: R fails with the message of this number, which shows two sizes.
    struct Complaining(number, first, second);

    /// `unknown`.
    struct FormUnknown;
    /// `TRUE` for 1, and `FALSE` for 0.
    struct FormTruth(cell);
    /// `double[n, p]` and its kin.
    struct FormCells(mode, shape);
    /// `factor[n]`.
    struct FormFactor(length);
    /// `list(T)[n]`.
    struct FormList(item, length);
    /// `list(a: T, ..)` and its kin.
    struct FormRecord(holder, fields, titles, is_open);
    /// `data.frame(T)[n, p]`: all columns have this form, or else at least one.
    struct FormColumns(column, of_all, rows, columns);
    /// `T or U`.
    struct FormEither(choices);
    /// `distances[n]`. It is also the hint in the contents of such a value.
    struct Distances(points);

    /// A holder: a plain list.
    struct InList;
    /// A holder: a list with a class.
    struct InObject;
    /// A holder: a data frame.
    struct InFrame(rows);

    /// A mode: `numeric`, which is logical, integer or double.
    struct AnyNumber;
    /// A mode: that of the argument at this index.
    struct ModeAt(index);
    /// A shape: any with so many cells.
    struct CellsInAll(count);
    /// A shape: that of the arguments at these indices, recycled together.
    struct ShapedLike(indices);

    /// The size with this index among the line's names.
    struct SizeAt(index);
    /// `a + b`.
    struct SizePlus(a, b);
    /// `a - b`.
    struct SizeMinus(a, b);
    /// `a * b`.
    struct SizeTimes(a, b);
    /// `min(a, b)`.
    struct SizeMin(a, b);
    /// `max(a, b)`.
    struct SizeMax(a, b);

    /// A condition: `a <= b`.
    struct SizesAscend(a, b);
    /// A condition: `a != b`.
    struct SizesDiffer(a, b);

    /// The value of a size. `found` pairs the index of each name with the extent that an argument gave it.
    fn SizeValue(size, found) {
        let value = |part| SizeValue(part, found);
        match size {
            SizeAt(index) => Fold(found, Unknown, |so_far, pair| if pair.first == index { pair.second } else { so_far }),
            SizePlus(a, b) => ExtentSum(value(a), value(b)),
            SizeMinus(a, b) => if IsSize(value(a)) && IsSize(value(b)) { Difference(value(a), value(b)) } else { Unknown },
            SizeTimes(a, b) => ExtentProduct(value(a), value(b)),
            SizeMin(a, b) => Shorter(value(a), value(b)),
            SizeMax(a, b) => Longer(value(a), value(b)),
            AtMost(limit) => OrLess(value(limit)),
            _ => size,
        }
    }

    /// Whether a condition is proved.
    fn SurelyMet(condition, found) {
        let are_sizes = |a, b| IsSize(SizeValue(a, found)) && IsSize(SizeValue(b, found));
        match condition {
            SizesAscend(a, b) => are_sizes(a, b) && SurelyAtMost(SizeValue(a, found), SizeValue(b, found)),
            SizesDiffer(a, b) => are_sizes(a, b) && Differ(SizeValue(a, found), SizeValue(b, found)),
            _ => False,
        }
    }
}
