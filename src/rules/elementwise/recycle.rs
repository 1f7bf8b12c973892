//! Recycling: the shape of an element-wise result.
//!
//! R repeats the shorter operand, which is only meaningful when its length divides the longer one's.

use crate::rules::prelude::*;

type_fn! {
    /// The proposition that `short` divides `long`. Equal lengths and 1 come first, because they need no division.
    fn Divides(short, long) { if short == 1 || short == long { True } else { long % short == 0 } }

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
            _ => OrLess(Longer(a, b)),
        }
    }

    /// The shape for an array and a vector. The array keeps its dimensions, so the vector may not be the longer one.
    fn RecycledIntoArray(array, length) {
        let cells = CellsIn(array);
        match length {
            _ if length is 1 || cells is 0 => array,
            // An empty vector makes the result an empty vector, so a vector that might be empty hides the rank.
            0 if IsExact(cells) => Len(0),
            0 | AtMost | Unknown => AnyShape,
            _ if !IsExact(cells) => array,
            _ => {
                RecycledLength(cells, length)?;
                if length > cells { fail DimsMismatch(cells, length) } else { array }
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
            Number => TryFold(lengths, longest, |long, short| if Divides(short, long) { long } else { complain(long, short) }),
            _ => longest,
        }
    }
}
