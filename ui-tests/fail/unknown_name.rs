//! Names that nothing defines.

use rshape::r;

// says: could not find function "lenght"
fn misspelt_function() {
    r! { lenght(1:3) };
}

// says: cannot find value `weight` in this scope
fn misspelt_variable() {
    let weights = [1.0, 2.0];
    r! { sum(weight) };
}

// says: object 'my.total' not found
fn name_that_rust_cannot_have() {
    r! { my.total + 1 };
}

fn main() {}
