//! Text that is not R.

use rshape::r;

// says: unexpected numeric constant
fn missing_comma() {
    r! { c(1, 2 3) };
}

// says: unexpected '<'
fn chained_comparison() {
    r! { 1 < 2 < 3 };
}

// says: unexpected end of input
fn missing_operand() {
    r! { 1 + };
}

// says: unexpected 'else'
fn else_on_a_new_line() {
    r! {
        if (TRUE) 1
        else 2
    };
}

// says: R line 3
fn in_a_raw_string() {
    r!(r#"
        x <- 'a'
        paste(x 'b')
    "#);
}

// says: no loop for break/next
fn stray_break() {
    r! { break; 1 };
}

// says: invalid (do_set) left-hand side to assignment
fn assignment_to_a_number() {
    r! { 1 <- x; x };
}

fn main() {}
