//! R text past the translator's limits.

use rshape::include_r;

// says: help: give a part of it a name
fn tall_expression() {
    include_r!("limit.R");
}

fn main() {}
