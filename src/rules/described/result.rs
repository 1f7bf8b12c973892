//! The type of a result that a line states.

use crate::rules::prelude::*;

type_fn! {
    /// A stated extent. Where a difference may be negative, R has its own answer.
    fn StatedExtent(size, found) {
        let value = SizeValue(size, found);
        if size is SizeAt || Bound(value) is Unknown || SurelyAtMost(0, Bound(value)) { value } else { Unknown }
    }

    /// The shape of two arguments together, as `dnorm` recycles them: silently, so that no length is wrong.
    fn SilentlyRecycled(a, b) {
        match (a, b) {
            (_, Len(1)) => a,
            (Len(m), Len(n)) => Len(LongerUnlessEmpty(m, n)),
            _ => AnyShape,
        }
    }

    /// A stated shape. Many functions drop the dimensions of an empty array, so `like` says nothing of one that is known
    /// to be empty, or may be.
    fn StatedShape(shape, arguments, found) {
        match shape {
            ShapedLike(indices) => {
                let shapes = Map(Filter(Map(indices, |index| Get(arguments, index)), |x| x is Ty), |x| x.shape);
                let like = if shapes is [] { AnyShape } else { Fold(shapes.tail, shapes.head, |a, b| SilentlyRecycled(a, b)) };
                if like is Dim && !IsPositive(CellsIn(like)) { AnyShape } else { like }
            }
            _ => MapExtents(shape, |size| StatedExtent(size, found)),
        }
    }

    /// Cells of a stated mode.
    fn StatedCells(mode, shape, arguments) {
        let numbers = Ty(AnyMode, shape, Opaque(Numerals));
        match mode {
            AnyNumber => numbers,
            ModeAt(index) => match Get(arguments, index) {
                Ty(AnyMode, _, Opaque(Numerals)) => numbers,
                Ty(Logical | Integer | Double | Character) => Plain(ModeOf(Get(arguments, index)), shape),
                _ => Unmodelled,
            },
            _ => Plain(mode, shape),
        }
    }

    /// The type of a value that has this form.
    fn StatedType(form, arguments, found) {
        let inner = |part| StatedType(part, arguments, found);
        let extent = |size| StatedExtent(size, found);
        match form {
            FormCells(mode, shape) => StatedCells(mode, StatedShape(shape, arguments, found), arguments),
            Null => NullType,
            FormFactor(length) => FactorOf(extent(length), Unknown, Unknown),
            Distances(points) => DistancesOf(extent(points)),
            FormList(item, length) => ListOf(AsItem(inner(item)), extent(length)),
            FormRecord(holder, forms, titles, is_open) => {
                let coverage = if is_open { Partly } else { InOrder };
                let items = Map(forms, |field| AsItem(inner(field)));
                match holder {
                    InFrame(rows) => Record(Map(forms, |field| StatedColumn(inner(field))), titles, coverage, extent(rows)),
                    InObject => WithClass(Fields(items, titles, coverage, [])),
                    _ => Record(items, titles, coverage, []),
                }
            }
            FormEither(choices) => Fold(choices, Never, |so_far, choice| Join(so_far, inner(choice))),
            _ => Unmodelled,
        }
    }

    /// What `dist` gives: an object with no known fields. It keeps only a number of points, since a variable in a hint
    /// would outlive its call.
    fn DistancesOf(points) {
        let hint = Distances(if points is Number { points } else { Unknown });
        Ty(Foreign, AnyShape, Opaque(hint), Classed(Fields([], [], Partly, [])))
    }

    /// The method of `as.matrix` for an object that is no data frame.
    fn ObjectAsMatrix(call, x) { match x.contents { Opaque(Distances(points)) => Matrix(Double, points, points), _ => Plainly(call) } }

    /// A column is stated without its length, as in `data.frame(a: double)[n]`.
    fn StatedColumn(x) { AsColumn(if x.shape is AnyShape && !(ModeOf(x) is Foreign) { Vector(ModeOf(x), Unknown) } else { x }) }
}
