//! `r!` called from `macro_rules!`, where its tokens come from several places.

use crate::prints;
use rshape::r;

#[test]
#[rustfmt::skip]
fn whole_programs_keep_their_own_layout() {
    macro_rules! forward { ($($code:tt)*) => { r! { $($code)* } }; }
    macro_rules! twice_removed { ($($code:tt)*) => { forward! { $($code)* } }; }
    macro_rules! after_setup {
        ($($code:tt)*) => { r! {
            y <- 10
            $($code)*
            -x
        } };
    }
    prints(twice_removed! {
        x <- 5 # comment
        -is.na(x)
    }, "[1] 0");
    prints(after_setup!((x <- y + 1)), "[1] -11");
}

#[test]
#[rustfmt::skip]
fn single_tokens_take_the_layout_of_the_macros_body() {
    macro_rules! operate { ($a:tt, $op:tt, $b:ident) => { r! { $a $op $b } }; }
    macro_rules! lines {
        ($name:ident, $value:tt, $test:ident) => { r! {
            $name <- $value
            (y <- $name
                - 1)
            $name
            -y + is.$test($name)
        } };
    }
    let b = 2;
    prints(operate!(
        5,
        -,
        b
    ), "[1] 3");
    prints(lines!(x, 5, numeric), "[1] -3");
}

#[test]
fn an_expression_stays_one_operand() {
    macro_rules! times {
        ($left:expr, $right:literal, $f:expr) => {
            r! { $f($left * $right^2) }
        };
    }
    let x = 1.0;
    prints(times!(x + 2, -3, sqrt), "[1] 5.196152");
}

#[test]
#[rustfmt::skip]
fn repetitions_are_joined_or_split_as_r_needs() {
    macro_rules! total { ($($x:tt),*) => { r! { c($($x),*, 0 $(+ $x)*, $($x)-*) } }; }
    macro_rules! define {
        ($($name:ident = $value:expr),*) => { r! {
            $($name <- $value)*
            c($($name),*)
        } };
    }
    prints(total!(5, 2), "[1] 5 2 7 3");
    prints(define!(a = 1, b = a + 1), "[1] 1 2");
}

#[test]
fn a_free_name_is_the_variable_where_it_was_written() {
    let x = 1;
    macro_rules! add {
        ($other:ident) => {
            r! { x + $other }
        };
    }
    let x = 10;
    let y = 2 * x;
    prints(add!(y), "[1] 21");
}

#[test]
fn a_raw_string_may_be_passed_on() {
    macro_rules! text {
        ($code:literal) => {
            r!($code)
        };
    }
    prints(text!(r"'ab'"), "[1] \"ab\"");
}
