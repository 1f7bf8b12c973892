//! `matrix`: an array of rank 2, whose data must fill it evenly.

use crate::rules::prelude::*;

type_fn! {
    /// The extent that `nrow` or `ncol` asks for. R reads only the first number.
    fn Side(x, negative) {
        let length = LengthOf(x);
        let size = if IsSize(ItemsOf(x).head) { ItemsOf(x).head } else { Asked(x) };
        match x {
            Missing => x,
            _ if IsExact(length) && length > 2 => fail MatrixRank(length),
            Ty(Null | Character | Function) => fail EmptyExtent(),
            _ => if size < 0 { negative } else { size },
        }
    }

    /// The extents that `nrow` and `ncol` ask for.
    fn AskedSides(nrow, ncol) {
        let rows = Side(nrow, fail NegativeRows())?;
        let columns = Side(ncol, fail NegativeColumns())?;
        [rows, columns]
    }

    /// The other side of a matrix that holds `length` cells.
    fn OtherSide(length, side) {
        match side {
            _ if !IsPositive(side) => OrLess(length),
            _ if SurelyDivides(side, length) && IsSize(length) => Quotient(length, side),
            Number => MonotoneInNumbers(length, side, |cells, n| (cells + n - 1) / n),
            _ => OrLess(length),
        }
    }

    /// The proposition that `length` cells of data fill `rows` x `columns`.
    fn Fills(length, rows, columns) {
        if !(IsExact(length) && IsExact(rows) && IsExact(columns)) || length is 1 { return True; }
        let cells = rows * columns;
        let misfit = |side| !Divides(Min(length, side), Max(length, side));
        match length {
            0 => if cells > 0 { fail EmptyData(cells) } else { True },
            _ if cells == 0 => fail DataForNothing(length),
            _ if Divides(length, cells) => True,
            _ if misfit(rows) => fail UnevenRows(length, rows),
            _ if misfit(columns) => fail UnevenColumns(length, columns),
            _ => fail DataDiffers(length, rows, columns),
        }
    }

    /// `matrix`.
    fn MakeMatrix(data, nrow, ncol, dimnames) {
        let cells = Atomic(Given(data, Scalar(Logical)))?;
        let length = LengthOf(cells);
        let sides = AskedSides(nrow, ncol)?;
        let extents = match sides {
            [Missing, Missing] => [length, 1],
            [Missing, 0] | [0, Missing] if IsPositive(length) => fail DataTooLong(length),
            [Missing, columns] => [OtherSide(length, columns), columns],
            [rows, Missing] => [rows, OtherSide(length, rows)],
            _ => sides,
        }?;
        if Overflows(Volume(extents)) { fail TooLarge(); }
        Fills(length, extents.head, extents.tail.head)?;
        let bounds = if IsPositive(length) { BoundsOf(cells) } else { Opaque };
        SetDimnames(Ty(ModeOf(cells), Dim(extents), bounds), dimnames)
    }
}
