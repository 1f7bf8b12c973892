//! Single cells. `NA` is encoded as R encodes it, so that slices of Rust numbers are R vectors as they stand.

use std::sync::Arc;

/// A cell of a character vector; `None` is `NA`.
pub type Text = Option<Arc<str>>;

/// `NA` in integer and logical vectors. Logical cells are otherwise 0 or 1.
pub const NA_INTEGER: i32 = i32::MIN;

/// `NA` in double vectors: a NaN with a payload, which arithmetic carries along.
pub const NA_DOUBLE: f64 = f64::from_bits(0x7ff8_0000_0000_07a2);

/// The most cells that a value may have, so that every length and position is an R integer.
pub const MAX_LENGTH: usize = i32::MAX as usize;

/// Whether `x` is `NA` rather than a number or another NaN.
#[inline]
pub fn is_na_double(x: f64) -> bool {
    x.is_nan() && x.to_bits() as u32 == NA_DOUBLE.to_bits() as u32
}

/// An integer or logical cell as a double, `NA` included.
#[inline]
pub fn integer_to_double(x: i32) -> f64 {
    if x == NA_INTEGER { NA_DOUBLE } else { f64::from(x) }
}
