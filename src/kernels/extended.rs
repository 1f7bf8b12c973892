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
    pub fn floor(self) -> f64 {
        let floor = self.high.floor();
        if floor == self.high { floor + self.low.floor() } else { floor }
    }

    fn rounded(self) -> Self {
        if !self.high.is_finite() || !self.low.is_finite() {
            return self.high.into();
        }
        let Self { high, low } = Self::from(self.high).accumulate(self.low);
        // The last bit of `shift` is the 64th of `high`, so adding it rounds there.
        let shift = f64::from_bits(high.to_bits() & f64::INFINITY.to_bits()) * (1.5 / 2048.0);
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
    if total.is_finite() { total } else { careful(cells, 1.0) }
}

/// The mean of the cells; NaN if there are none.
pub fn mean(cells: &[f64]) -> f64 {
    let mean = compensated(cells).over(cells.len() as f64).value();
    if mean.is_finite() { mean } else { careful(cells, cells.len() as f64) }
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
