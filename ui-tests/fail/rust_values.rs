//! Rust data going in, and results coming out.

use rshape::{Integer, Vector, nat, r, vector};

// says: `usize` is not an R value
fn other_number() {
    let n = "abc".len();
    r! { n + 1 };
}

// says: `f32` is not
fn other_cells() {
    let x = vec![1.5_f32, 2.5];
    r! { sum(x) };
}

// says: `u8` is not
fn other_operand() {
    let _ = vector([1.0, 2.0]) + 1_u8;
}

// says: have no one Rust type
fn mode_not_known() {
    let flag = true;
    let _ = r! { if (flag) 1 else "2" }.to_vec();
}

// says: are not stored as Rust numbers
fn slice_of_logicals() {
    let _ = r! { c(1, 5) > 2 }.as_slice()[1];
}

// says: the size 5000 is not in the table
fn constant_outside_the_table() {
    let _ = rshape::int::<5000>();
}

// says: the size 5000 is not in the table
fn array_outside_the_table() {
    let x = [1; 5000];
    r! { length(x) };
}

// says: the size 5000 is not in the table
fn size_outside_the_table() {
    let _: Vector<Integer, 5000> = r! { 1:5000 };
}

// says: expected a whole number
fn size_that_is_no_number() {
    type Two = nat!(-2);
}

fn main() {}
