//! Diagonals. `diag` does three things, and which one depends on the shape of its argument.

use crate::rules::prelude::*;

type_fn! {
    /// `diag`: the diagonal of a matrix, an identity matrix for one number, or a matrix with a vector on its diagonal.
    fn Diagonal(x, nrow, ncol) {
        let length = LengthOf(x);
        let mode = if x is Missing || ModeOf(x) is Character | Null { Double } else { ModeOf(x) };
        let sides = AskedSides(nrow, ncol)?;
        match (ShapeOf(x), sides) {
            (Dim([rows, columns]), _) => Vector(ModeOf(x), Shorter(rows, columns)),
            (AnyShape, [Missing, Missing]) => Plain(JoinMode(ModeOf(x), Double), AnyShape),
            (_, [Missing, Missing]) if length is 1 && ContentsOf(x) is Opaque(Varying) => fail DiagonalOfOne(),
            (_, [Missing, Missing]) if length is 1 => { let size = Side(x, fail NegativeRows())?; Matrix(Double, size, size) }
            (_, [Missing, Missing]) if MayBe(length, 1) => Matrix(JoinMode(mode, Double), Unknown, Unknown),
            _ => { let rows = Given(sides.head, length); Matrix(mode, rows, Given(sides.tail.head, rows)) }
        }
    }

    /// `diag(x) <- value`.
    fn SetDiagonal(x, value) {
        let length = LengthOf(value);
        let mode = Coerce(ModeOf(x), ModeOf(value));
        match ShapeOf(x) {
            Dim([rows, columns]) => {
                let cells = Shorter(rows, columns);
                if Differ(length, 1) && Differ(cells, length) { fail UnevenDiagonal(cells, length); }
                Plain(if IsPositive(cells) { mode } else { JoinMode(mode, ModeOf(x)) }, ShapeOf(x))
            }
            AnyShape => Plain(JoinMode(mode, ModeOf(x)), AnyShape),
            shape => fail NeedsDiagonal(RankOf(shape)),
        }
    }

    /// `upper.tri` and `lower.tri`.
    fn Triangle(x) { let matrix = ToMatrix(x)?; Plain(Logical, ShapeOf(matrix)) }

    /// `row` if `by_row`, otherwise `col`: one number for each cell of a matrix.
    fn Grid(by_row, x) {
        match ShapeOf(x) {
            Dim([rows, columns]) => Matrix(Integer, rows, columns),
            AnyShape => Matrix(Integer, Unknown, Unknown),
            shape => if by_row { fail NeedsRows(RankOf(shape)) } else { fail NeedsColumns(RankOf(shape)) },
        }
    }
}
