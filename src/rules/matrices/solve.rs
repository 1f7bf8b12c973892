//! Square matrices: `solve` and `det`.

use crate::rules::prelude::*;

type_fn! {
    /// `solve`, which reads a vector as one column.
    fn Solution(a, b) {
        let sides = AsColumns(a);
        let order = Meet(sides.0, sides.1);
        let given = AsColumns(b);
        match ShapeOf(b) {
            _ if ModeOf(a) is Character => fail NonNumericSystem(),
            _ if ModeOf(a) is Null | Function => fail NotVector(ModeOf(a)),
            _ if Differ(sides.0, sides.1) => fail NotSquare(sides.0, sides.1),
            _ if b is Missing => Matrix(Double, order, order),
            _ if Differ(given.0, order) && IsExact(given.1) => fail IncompatibleSystem(given.0, given.1, order),
            _ if Differ(given.0, order) => fail IncompatibleSides(given.0, order),
            Dim([_, _]) => Matrix(Double, Meet(order, given.0), given.1),
            Len => Vector(Double, Meet(order, given.0)),
            _ => Plain(Double, AnyShape),
        }
    }

    /// `det`, which reads strings as numbers.
    fn Determinant(x) {
        match ShapeOf(x) {
            Dim([rows, columns]) if Differ(rows, columns) => fail NotSquareDeterminant(rows, columns),
            Dim([_, _]) | AnyShape => Scalar(Double),
            shape => fail NeedsDeterminant(RankOf(shape)),
        }
    }
}
