//! The mended twins for `fail/rust_values.rs`.

use rshape::{Integer, VectorOf, nat, r, vector};

#[test]
fn other_number() {
    let n = "abc".len() as i32;
    let value = r! { n + 1 };
    assert_eq!(value.to_string(), "[1] 4");
}

#[test]
fn other_cells() {
    let x = vec![1.5_f64, 2.5];
    let value = r! { sum(x) };
    assert_eq!(value.to_string(), "[1] 4");
}

#[test]
fn other_operand() {
    let value = vector([1.0, 2.0]) + 1_i32;
    assert_eq!(value.to_string(), "[1] 2 3");
}

#[test]
fn mode_not_known() {
    let flag = true;
    let value = r! { as.numeric(if (flag) 1 else "2") }.to_vec()[0].unwrap();
    assert_eq!(value.to_string(), "1");
}

#[test]
fn slice_of_logicals() {
    let value = r! { as.integer(c(1, 5) > 2) }.as_slice()[1];
    assert_eq!(value.to_string(), "1");
}

#[test]
fn constant_outside_the_table() {
    let value = rshape::known!(5000);
    assert_eq!(value.to_string(), "[1] 5000");
}

#[test]
fn array_outside_the_table() {
    let x = &[1; 5000][..];
    let value = r! { length(x) };
    assert_eq!(value.to_string(), "[1] 5000");
}

#[test]
fn size_outside_the_table() {
    let long: VectorOf<Integer, nat!(5000)> = r! { 1:5000 };
    let value = long.len();
    assert_eq!(value.to_string(), "5000");
}

#[test]
fn size_that_is_no_number() {
    type Two = nat!(2);
    let value: VectorOf<Integer, Two> = r! { 1:2 };
    assert_eq!(value.to_string(), "[1] 1 2");
}
