//! Recycling: the shape of an element-wise result.
//!
//! R repeats the shorter operand, which is only meaningful when its length divides the longer one's.

use crate::rules::prelude::*;

type_fn! {
    /// The length of a result that is empty if an operand is.
    fn LongerUnlessEmpty(a, b) {
        if SurelyEqual(a, b) { a } else if IsPositive(a) && IsPositive(b) { Longer(a, b) } else { OrLess(Longer(a, b)) }
    }

    /// The length of the result for two plain vectors.
    fn RecycledLength(a, b) {
        match (a, b) {
            _ if a is 0 || b is 0 => 0,
            (1, _) => b,
            (_, 1) => a,
            (Number, Number) => {
                let long = Max(a, b);
                let short = Min(a, b);
                if Divides(short, long) { long } else { fail Uneven(long, short) }
            }
            _ if SurelyBelow(a, b) && UsuallyAtMost(1, a) => Recycling(a, b),
            _ if SurelyBelow(b, a) && UsuallyAtMost(1, b) => Recycling(b, a),
            _ => LongerUnlessEmpty(a, b),
        }
    }

    /// The same for sizes with variables, of which `short` is the smaller and not 0.
    fn Recycling(short, long) { if NeverDivides(short, long) { fail Uneven(long, short) } else { long } }

    /// The shape for an array and a vector. The array keeps its dimensions, so the vector may not be the longer one.
    fn RecycledIntoArray(array, length) {
        let cells = CellsIn(array);
        match length {
            _ if length is 1 || cells is 0 => array,
            // An empty vector makes the result an empty vector, so a vector that might be empty hides the rank.
            0 if IsPositive(cells) => Len(0),
            // `a / rowSums(a)`: if the vector is empty, so is the array.
            Poly if SurelyDivides(length, cells) => array,
            _ if !IsPositive(length) => AnyShape,
            _ if !IsPositive(cells) => array,
            _ => {
                RecycledLength(cells, length)?;
                if SurelyBelow(cells, length) { fail DimsMismatch(cells, length) } else { array }
            }
        }
    }

    /// The shape of the result for any two shapes.
    fn Recycled(a, b) {
        match (a, b) {
            (Len(m), Len(n)) => { let length = RecycledLength(m, n)?; Len(length) }
            (Dim(left), Dim(right)) => Conformed(left, right),
            (Dim, Len(n)) => RecycledIntoArray(a, n),
            (Len(m), Dim) => RecycledIntoArray(b, m),
            _ => AnyShape,
        }
    }

    /// The longest of several lengths, which the others must divide; `complain(long, short)` words the fault.
    fn LongestOf(lengths, complain) {
        let longest = Fold(lengths, 0, |so_far, length| Longer(so_far, length));
        match longest {
            _ if Any(lengths, |length| length is 0) => 0,
            Number if All(lengths, |length| IsExact(length)) => {
                TryFold(lengths, longest, |long, short| if Divides(short, long) { long } else { complain(long, short) })
            }
            Number | Poly if !All(lengths, |length| IsPositive(length) || SurelyEqual(length, longest)) => OrLess(longest),
            _ => longest,
        }
    }
}
