//! Extents: a length, or the size of one dimension.
//!
//! An extent is a size (`3`, `n - 1`), a bound on one, or unknown. Arithmetic keeps as much as it can.

use super::sizes::*;
use crate::typelevel::*;

type_fn! {
    /// An extent from 0 to a limit, such as the length of `x[x > 2]`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct AtMost(pub limit);
    /// An extent that is known only at run time.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Unknown;

    /// Whether the extent is one known number.
    fn IsExact(extent) { extent is Number }

    /// Whether the extent is proved not to be 0.
    fn IsPositive(extent) { if extent is Poly { SurelyAtMost(1, extent) } else { extent > 0 } }

    /// Whether the extent is proved to be more than 1.
    fn IsLong(extent) { if extent is Poly { SurelyAtMost(2, extent) } else { extent > 1 } }

    /// The largest that the extent can be, or `Unknown`.
    fn Bound(extent) { if extent is AtMost { extent.limit } else { extent } }

    /// An extent that is anything up to `bound`.
    fn UpTo(bound) { if bound is Poly || bound > 0 { AtMost(bound) } else { bound } }

    /// An extent that is this one or less.
    fn OrLess(extent) { UpTo(Bound(extent)) }

    /// Whether the extent could turn out to be the number `n`.
    fn MayBe(extent, n) { if extent is AtMost { !SurelyBelow(extent.limit, n) } else { !Differ(extent, n) } }

    /// Applies `f` to two extents. It must never decrease when they increase, so that it also maps bounds to bounds.
    fn Monotone(a, b, f) {
        match (a, b) {
            _ if IsSize(a) && IsSize(b) => f(a, b),
            _ if a is Unknown || b is Unknown => Unknown,
            _ => OrLess(f(Bound(a), Bound(b))),
        }
    }

    /// The same for an `f` that takes only numbers. A variable counts as the largest number that it can be.
    fn MonotoneInNumbers(a, b, f) {
        Monotone(a, b, |m, n| match (Ceiling(m), Ceiling(n)) {
            _ if m is Number && n is Number => f(m, n),
            (Number, Number) => UpTo(f(Ceiling(m), Ceiling(n))),
            _ => Unknown,
        })
    }

    /// The sum of two extents.
    fn ExtentSum(a, b) { if a is Number && b is Number { a + b } else { Monotone(a, b, |m, n| Plus(m, n)) } }

    /// The product of two extents. Past the fourth power it is not worth the solver's time.
    fn ExtentProduct(a, b) {
        match (a, b) {
            (Number, Number) => a * b,
            _ if a is 0 || b is 0 => 0,
            _ => Monotone(a, b, |m, n| if Degree(m) + Degree(n) > 4 { Unknown } else { Times(m, n) }),
        }
    }

    /// The larger of two extents.
    fn Longer(a, b) {
        Monotone(a, b, |m, n| match Larger(m, n) {
            _ if m is 0 => n,
            Unknown => UpTo(Larger(Above(m, FirstLocalRank), Above(n, FirstLocalRank))),
            larger => larger,
        })
    }

    /// The smaller of two extents.
    fn Shorter(a, b) {
        match (a, b) {
            (Unknown, _) => OrLess(b),
            (_, Unknown) => OrLess(a),
            _ => Monotone(a, b, |m, n| match Smaller(m, n) { Unknown => UpTo(if n is Number { n } else { m }), smaller => smaller }),
        }
    }

    /// The extent less `count`, but not below 0.
    fn Shortened(extent, count) {
        Monotone(extent, count, |m, n| match m {
            _ if UsuallyAtMost(n, m) => Difference(m, n),
            _ => if SurelyAtMost(m, n) { 0 } else { UpTo(m) },
        })
    }

    /// What is known of an extent that a run-time check has found to be both `a` and `b`.
    fn Meet(a, b) { match (a, b) { (Number, _) => a, (_, Number) => b, (Poly, _) => a, (_, Poly) => b, _ => Shorter(a, b) } }
}
