//! Repeat a pattern of two cells three times. We know that this makes six, but the types do not. Tell them.
//!
//! Change only the count. A check at run time, such as `refine`, is no answer.

use rshape::{Double, Vector, base, int};

pub fn three_times(pattern: [f64; 2]) -> Vector<Double, 6> {
    base::rep(pattern, int::<3>())
}
