//! Changes in place that would make a type false.

use rshape::{known, vector};

// says: this value's type knows its cells
fn known_cells() {
    let mut sizes = known!(c(2, 3));
    sizes.as_mut_slice()[0] = 5.0;
}

// says: this assignment would change the mode or the shape
fn other_mode() {
    let mut counts = vector([1, 2]);
    counts /= 2;
}

// says: this assignment would change the mode or the shape
fn other_length() {
    let mut x = vector([1.0, 2.0]);
    x += [1.0, 2.0, 3.0, 4.0];
}

// says: longer object length is not a multiple
fn uneven() {
    let mut x = vector([1.0, 2.0, 3.0]);
    x += [1.0, 2.0];
}

// says: `(usize, usize)` is not an index
fn pair_into_a_vector() {
    let _ = vector([1.0, 2.0])[(1_usize, 0_usize)];
}

fn main() {}
