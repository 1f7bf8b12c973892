//! Extents: a length, or the size of one dimension.
//!
//! An extent is a natural number, a bound on one, or unknown. Arithmetic keeps as much as it can.

use crate::typelevel::*;

type_fn! {
    /// An extent from 0 to `N`, such as the length of `x[x > 2]`.
    struct AtMost(n);
    /// An extent that is known only at run time.
    struct Unknown;

    /// Whether the extent is one known number.
    fn IsExact(extent) { extent is Number }

    /// Whether the extent is known, and not 0.
    fn IsPositive(extent) { extent is Number && extent > 0 }

    /// Whether the extent is known, and more than 1.
    fn IsLong(extent) { extent is Number && extent > 1 }

    /// Whether both are known, and differ.
    fn Differ(a, b) { a is Number && b is Number && a != b }

    /// The largest that the extent can be, or `Unknown`.
    fn Bound(extent) { if extent is AtMost { extent.0 } else { extent } }

    /// An extent that is anything up to `bound`.
    fn UpTo(bound) { if IsPositive(bound) { AtMost(bound) } else { bound } }

    /// An extent that is this one or less.
    fn OrLess(extent) { UpTo(Bound(extent)) }

    /// Whether the extent could turn out to be the number `n`.
    fn MayBe(extent, n) { match extent { Number => extent == n, AtMost(bound) => n <= bound, _ => True } }

    /// Applies `f` to two extents. It must never decrease when they increase, so that it also maps bounds to bounds.
    fn Monotone(a, b, f) {
        match (a, b) {
            (Number, Number) => f(a, b),
            _ if a is Unknown || b is Unknown => Unknown,
            _ => UpTo(f(Bound(a), Bound(b))),
        }
    }

    /// The sum of two extents.
    fn ExtentSum(a, b) { Monotone(a, b, |m, n| m + n) }

    /// The product of two extents.
    fn ExtentProduct(a, b) { if a is 0 || b is 0 { 0 } else { Monotone(a, b, |m, n| m * n) } }

    /// The larger of two extents.
    fn Longer(a, b) { Monotone(a, b, |m, n| Max(m, n)) }

    /// The smaller of two extents.
    fn Shorter(a, b) {
        match (a, b) {
            (Unknown, _) => OrLess(b),
            (_, Unknown) => OrLess(a),
            _ => Monotone(a, b, |m, n| Min(m, n)),
        }
    }

    /// The extent less `count`, but not below 0.
    fn Shortened(extent, count) { Monotone(extent, count, |m, n| Max(0, m - n)) }

    /// What is known of an extent that a run-time check has found to be both `a` and `b`.
    fn Meet(a, b) { match (a, b) { (Number, _) => a, (_, Number) => b, _ => Shorter(a, b) } }
}
