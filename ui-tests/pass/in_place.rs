//! The mended twins for changes in place.

use rshape::{known, vector};

#[test]
fn known_cells() {
    let mut sizes = known!(c(2, 3)).plain();
    sizes.as_mut_slice()[0] = 5.0;
    assert_eq!(sizes.to_string(), "[1] 5 3");
}

#[test]
fn other_mode() {
    let counts = vector([1, 2]);
    let halves = counts / 2;
    assert_eq!(halves.to_string(), "[1] 0.5 1.0");
}

#[test]
fn other_length() {
    let x = vector([1.0, 2.0]);
    let longer = x + [1.0, 2.0, 3.0, 4.0];
    assert_eq!(longer.to_string(), "[1] 2 4 4 6");
}

#[test]
fn uneven() {
    let mut x = vector([1.0, 2.0, 3.0]);
    x += [1.0, 2.0, 0.0];
    assert_eq!(x.to_string(), "[1] 2 4 3");
}

#[test]
fn pair_into_a_vector() {
    assert_eq!(vector([1.0, 2.0])[1], 2.0);
}
