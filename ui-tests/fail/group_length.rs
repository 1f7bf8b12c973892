//! The faults of `group-length`.

use rshape::r;

fn groups_differ_in_r() {
    r! { tapply(1:3, c("a", "b"), sum) };
}

fn groups_differ_in_rust() {
    let _ = rshape::base::tapply([1, 2, 3], ["a", "b"], r! { function(x) sum(x) });
}

fn tallies_differ_in_r() {
    r! { table(1:2, 1:3) };
}

fn tallies_differ_in_rust() {
    let _ = rshape::base::table(([1, 2], [1, 2, 3]));
}

fn uneven_split_in_r() {
    r! { split(1:3, c("a", "b")) };
}

fn uneven_split_in_rust() {
    let _ = rshape::base::split([1, 2, 3], ["a", "b"]);
}

fn main() {}
