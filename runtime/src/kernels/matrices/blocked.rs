//! Large products, by the crate `matrixmultiply`.
//!
//! That crate takes pointers. ndarray wraps it safely, but compiling it is a tenth of the work of a first build.

/// A matrix that lies in a slice.
#[derive(Clone, Copy)]
pub struct Dense<'a> {
    /// The cells.
    pub cells: &'a [f64],
    /// How many rows there are.
    pub rows: usize,
    /// How many columns.
    pub columns: usize,
    /// Whether the cells lie row by row.
    pub transposed: bool,
}

impl Dense<'_> {
    /// Whether the slice has exactly the cells of the matrix, and at least one.
    fn is_whole(self) -> bool {
        !self.cells.is_empty() && self.rows.checked_mul(self.columns) == Some(self.cells.len())
    }

    /// The distance from a cell to the one below it, and to the one on its right.
    fn strides(self) -> (isize, isize) {
        if self.transposed { (self.columns as isize, 1) } else { (1, self.rows as isize) }
    }
}

/// Writes `a %*% b` to `out`, column by column. Panics unless the three conform and none is empty.
#[allow(unsafe_code, reason = "see the top of this file")]
pub fn multiply(a: Dense<'_>, b: Dense<'_>, out: &mut [f64]) {
    assert!(a.is_whole() && b.is_whole() && a.columns == b.rows && a.rows.checked_mul(b.columns) == Some(out.len()));
    let ((a_down, a_across), (b_down, b_across)) = (a.strides(), b.strides());
    let (left, right, target) = (a.cells.as_ptr(), b.cells.as_ptr(), out.as_mut_ptr());
    // SAFETY: by the assertion, each slice has exactly `rows * columns` cells, so each extent fits an `isize` and the strides
    // reach every cell once and nothing else. `out` is borrowed mutably, and so overlaps neither factor.
    unsafe {
        matrixmultiply::dgemm(
            a.rows,
            a.columns,
            b.columns,
            1.0,
            left,
            a_down,
            a_across,
            right,
            b_down,
            b_across,
            0.0,
            target,
            1,
            a.rows as isize,
        );
    }
}

#[cfg(test)]
mod tests {
    use super::{Dense, multiply};

    #[test]
    fn either_factor_may_lie_row_by_row() {
        let by_columns = Dense { cells: &[1.0, 4.0, 2.0, 5.0, 3.0, 6.0], rows: 2, columns: 3, transposed: false };
        let its_transpose = Dense { rows: 3, columns: 2, transposed: true, ..by_columns };
        let (mut small, mut large) = ([0.0; 4], [0.0; 9]);
        multiply(by_columns, its_transpose, &mut small);
        multiply(its_transpose, by_columns, &mut large);
        assert_eq!(small, [14.0, 32.0, 32.0, 77.0]);
        assert_eq!(large, [17.0, 22.0, 27.0, 22.0, 29.0, 36.0, 27.0, 36.0, 45.0]);
    }

    #[test]
    #[should_panic(expected = "assertion failed")]
    fn a_short_slice_is_refused() {
        let short = Dense { cells: &[1.0; 3], rows: 2, columns: 2, transposed: false };
        multiply(short, short, &mut [0.0; 4]);
    }
}
