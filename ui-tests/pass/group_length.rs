//! The mended twins for `group-length`.

use rshape::r;

#[test]
fn groups_differ_in_r() {
    let value = r! { tapply(1:3, c("a", "b", "a"), sum) };
    assert_eq!(value.to_string(), "a b \n4 2 ");
}

#[test]
fn groups_differ_in_rust() {
    let value = rshape::base::tapply([1, 2], ["a", "b"], r! { function(x) sum(x) });
    assert_eq!(value.to_string(), "a b \n1 2 ");
}

#[test]
fn tallies_differ_in_r() {
    let value = r! { table(1:2, 1:2) };
    assert_eq!(value.to_string(), "   \n    1 2\n  1 1 0\n  2 0 1");
}

#[test]
fn tallies_differ_in_rust() {
    let value = rshape::base::table(([1, 2], [1, 2]));
    assert_eq!(value.to_string(), "   \n    1 2\n  1 1 0\n  2 0 1");
}

#[test]
fn uneven_split_in_r() {
    let value = r! { split(1:2, c("a", "b")) };
    assert_eq!(value.to_string(), "$a\n[1] 1\n\n$b\n[1] 2\n");
}

#[test]
fn uneven_split_in_rust() {
    let value = rshape::base::split([1, 2], ["a", "b"]);
    assert_eq!(value.to_string(), "$a\n[1] 1\n\n$b\n[1] 2\n");
}
