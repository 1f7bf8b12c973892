//! approx, which compares doubles within a tolerance.

use crate::storage::is_na_double;
use crate::{Double, Shape, Value};
use approx::{AbsDiffEq, RelativeEq, UlpsEq};

/// Whether the extents agree and each pair of cells is close. As with `==`, `NA` matches `NA`, and `NaN` `NaN`.
fn all_close<S: Shape, K, K2>(
    left: &Value<Double, S, K>,
    right: &Value<Double, S, K2>,
    is_close: impl Fn(&f64, &f64) -> bool,
) -> bool {
    let matches = |(a, b): (&f64, &f64)| match a.is_nan() && b.is_nan() {
        true => is_na_double(*a) == is_na_double(*b),
        false => a == b || is_close(a, b),
    };
    left.dim() == right.dim() && left.len() == right.len() && left.as_slice().iter().zip(right.as_slice()).all(matches)
}

/// Compares the extents and the cells, but not the names.
///
/// ```
/// use rshape::{r, rows};
///
/// let m = rows([[4.0, 1.0], [1.0, 3.0]]);
/// approx::assert_abs_diff_eq!(r! { solve(solve(m)) }, m, epsilon = 1e-12);
/// ```
impl<S: Shape, K, K2> AbsDiffEq<Value<Double, S, K2>> for Value<Double, S, K> {
    type Epsilon = f64;

    fn default_epsilon() -> f64 {
        f64::default_epsilon()
    }

    fn abs_diff_eq(&self, other: &Value<Double, S, K2>, epsilon: f64) -> bool {
        all_close(self, other, |a, b| a.abs_diff_eq(b, epsilon))
    }
}

impl<S: Shape, K, K2> RelativeEq<Value<Double, S, K2>> for Value<Double, S, K> {
    fn default_max_relative() -> f64 {
        f64::default_max_relative()
    }

    fn relative_eq(&self, other: &Value<Double, S, K2>, epsilon: f64, max_relative: f64) -> bool {
        all_close(self, other, |a, b| a.relative_eq(b, epsilon, max_relative))
    }
}

impl<S: Shape, K, K2> UlpsEq<Value<Double, S, K2>> for Value<Double, S, K> {
    fn default_max_ulps() -> u32 {
        f64::default_max_ulps()
    }

    fn ulps_eq(&self, other: &Value<Double, S, K2>, epsilon: f64, max_ulps: u32) -> bool {
        all_close(self, other, |a, b| a.ulps_eq(b, epsilon, max_ulps))
    }
}
