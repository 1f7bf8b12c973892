//! Square matrices: `solve` and `det`.

use crate::rules::prelude::*;

type_fn! {
    /// `solve`, which reads a vector as one column.
    fn Solution(a, b) {
        let sides = AsColumns(a);
        let order = Meet(sides.first, sides.second);
        let given = AsColumns(b);
        match ShapeOf(b) {
            _ if ModeOf(a) is Character => fail NonNumericSystem(),
            _ if ModeOf(a) is Null | Function => fail NotVector(ModeOf(a)),
            _ if Differ(sides.first, sides.second) => fail NotSquare(sides.first, sides.second),
            _ if b is Missing => Matrix(Double, order, order),
            _ if Differ(given.first, order) && IsSize(given.second) => fail IncompatibleSystem(given.first, given.second, order),
            _ if Differ(given.first, order) => fail IncompatibleSides(given.first, order),
            Dim([_, _]) => Matrix(Double, Meet(order, given.first), given.second),
            Len => Vector(Double, Meet(order, given.first)),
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
