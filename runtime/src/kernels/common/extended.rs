//! Arithmetic beyond double precision. R accumulates in the 64-bit significands of x87, which shows in results such as
//! `sum(rep(0.1, 10)) == 1`.

use crate::storage::{NA_DOUBLE, is_na_double};

/// A number as the unevaluated sum of a double and its error.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extended {
    high: f64,
    low: f64,
}

impl From<f64> for Extended {
    #[inline]
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Extended {
    /// The nearest double.
    #[inline]
    pub fn value(self) -> f64 {
        if self.high.is_finite() { self.high + self.low } else { self.high }
    }

    /// Adds a double and keeps the rounding error: one step of a compensated sum.
    #[inline]
    pub fn accumulate(self, x: f64) -> Self {
        let high = self.high + x;
        let taken = high - self.high;
        Self { high, low: self.low + ((self.high - (high - taken)) + (x - taken)) }
    }

    /// The sum, to 64 bits.
    pub fn plus(self, other: Self) -> Self {
        Self { high: self.high, low: self.low + other.low }.accumulate(other.high).rounded()
    }

    /// The product, to 64 bits.
    pub fn times(self, other: Self) -> Self {
        let high = self.high * other.high;
        Self { high, low: self.high.mul_add(other.high, -high) + (self.high * other.low + self.low * other.high) }
            .rounded()
    }

    /// The quotient, to 64 bits.
    pub fn over(self, divisor: f64) -> Self {
        let high = self.high / divisor;
        Self { high, low: ((-high).mul_add(divisor, self.high) + self.low) / divisor }.rounded()
    }

    /// The largest whole number that is not above this one.
    pub fn floor(self) -> Self {
        let floor = self.high.floor();
        Self { high: floor, low: if floor == self.high { self.low.floor() } else { 0.0 } }
    }

    fn rounded(self) -> Self {
        if !self.high.is_finite() || !self.low.is_finite() {
            return self.high.into();
        }
        let Self { high, low } = Self::from(self.high).accumulate(self.low);
        // The last bit of `shift` is the 64th of the sum, so adding it rounds there.
        let toward_zero = high.to_bits().saturating_sub(u64::from((low < 0.0) != (high < 0.0)));
        let shift = f64::from_bits(toward_zero & f64::INFINITY.to_bits()) * (1.5 / 2048.0);
        if high.is_finite() { Self { high, low: (low + shift) - shift } } else { high.into() }
    }
}

/// A running product with x87's range too, so that it may pass through values that no double holds.
#[derive(Clone, Copy, Debug)]
pub struct Product {
    scaled: Extended,
    exponent: i32,
}

impl Product {
    /// The product of nothing.
    pub const ONE: Self = Self { scaled: Extended { high: 1.0, low: 0.0 }, exponent: 0 };

    /// The product with one more factor.
    pub fn times(self, x: f64) -> Self {
        let (fraction, exponent) = libm::frexp(x);
        let Extended { high, low } = self.scaled.times(fraction.into());
        let (high, carry) = libm::frexp(high);
        let scaled = Extended { high, low: libm::ldexp(low, -carry) };
        Self { scaled, exponent: self.exponent.saturating_add(exponent + carry) }
    }

    /// The nearest double.
    pub fn value(self) -> f64 {
        libm::ldexp(self.scaled.value(), self.exponent)
    }
}

/// The sum of the cells.
pub fn sum(cells: &[f64]) -> f64 {
    let total = compensated(cells).value();
    match total {
        _ if !total.is_finite() => careful(cells, 1.0),
        _ if has_cancelled(total, cells) => in_order(cells, Extended::default()).value(),
        _ => total,
    }
}

/// The same for fewer than eight cells, unless the sum needs special care.
#[inline]
pub fn short_sum(cells: &[f64]) -> Option<f64> {
    let (&first, rest) = cells.split_first().filter(|_| cells.len() < 8)?;
    let total = rest.iter().copied().fold(Extended::from(first + 0.0), Extended::accumulate).value();
    (total.is_finite() && !has_cancelled(total, cells)).then_some(total)
}

/// The mean of the cells; NaN if there are none.
pub fn mean(cells: &[f64]) -> f64 {
    let count = cells.len() as f64;
    match compensated(cells).over(count).value() {
        mean if !mean.is_finite() => careful(cells, count),
        mean if has_cancelled(mean, cells) => {
            let first = in_order(cells, Extended::default()).over(count);
            first.plus(in_order(cells, first.times((-1.0).into())).over(count)).value()
        }
        mean => mean,
    }
}

/// Whether so little is left of the cells that R's rounding errors would show, as in the mean of centred data.
#[inline]
fn has_cancelled(result: f64, cells: &[f64]) -> bool {
    cells.iter().take(4).any(|x| result.abs() * 1e9 < x.abs())
}

/// The sum of each cell plus `offset`, with the same rounding errors as R's.
#[cold]
fn in_order(cells: &[f64], offset: Extended) -> Extended {
    cells.iter().fold(Extended::default(), |sum, &x| sum.plus(offset.plus(x.into())))
}

/// Sums in independent lanes, which vectorise.
fn compensated(cells: &[f64]) -> Extended {
    const LANES: usize = 8;
    let (blocks, rest) = cells.as_chunks::<LANES>();
    let mut total = Extended::default();
    if !blocks.is_empty() {
        let (mut highs, mut lows) = ([0.0; LANES], [0.0; LANES]);
        for block in blocks {
            for lane in 0..LANES {
                let sum = Extended { high: highs[lane], low: lows[lane] }.accumulate(block[lane]);
                (highs[lane], lows[lane]) = (sum.high, sum.low);
            }
        }
        total = highs.into_iter().fold(Extended { high: 0.0, low: lows.iter().sum() }, Extended::accumulate);
    }
    rest.iter().copied().fold(total, Extended::accumulate)
}

/// The sum over `divisor` when a cell or a partial sum is not finite. `NA` wins over NaN.
#[cold]
fn careful(cells: &[f64], divisor: f64) -> f64 {
    const SCALE: f64 = (1u64 << 32) as f64;
    if cells.iter().any(|&x| is_na_double(x)) {
        return NA_DOUBLE;
    }
    cells.iter().fold(Extended::default(), |sum, x| sum.accumulate(x / SCALE)).value() / divisor * SCALE
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn sums_round_as_r_does() {
        assert_eq!(sum(&[0.1; 10]), 1.0);
        assert_eq!(sum(&[1e20, 1.0, -1e20]), 0.0);
        assert_eq!(sum(&[1e308, 1e308, -1e308]), 1e308);
        assert_eq!(mean(&[-2.8999999999999995, 10.9, -8.0]), 2.9634859381270456e-16);
        assert!(is_na_double(sum(&[f64::NAN, NA_DOUBLE])));
        assert!(mean(&[]).is_nan());
    }

    #[test]
    fn a_product_may_pass_through_overflow() {
        let factors = [1000, 1000, -1000, -999].map(|exponent| 2f64.powi(exponent));
        assert_eq!(factors.into_iter().fold(Product::ONE, Product::times).value(), 2.0);
    }

    proptest! {
    #[test]
    fn a_sum_of_whole_numbers_is_rounded_once(cells in prop::collection::vec(-1i64 << 53..1 << 53, 0..200)) {
    let doubles: Vec<f64> = cells.iter().map(|&x| x as f64).collect();
    prop_assert_eq!(sum(&doubles), cells.iter().sum::<i64>() as f64);
    }

    #[test]
    fn the_mean_of_equal_cells_is_that_cell(x in -1e300..1e300, count in 1..100usize) {
    prop_assert_eq!(mean(&vec![x; count]), x);
    }
    }
}
