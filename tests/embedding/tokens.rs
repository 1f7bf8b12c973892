//! R as Rust tokens.

use crate::prints;
use rshape::{nat, r, try_r};
use typenum::Unsigned;

#[test]
#[rustfmt::skip]
fn spaces_and_newlines_mean_what_they_do_in_r() {
    prints(r! { x<-1; x< -1 }, "[1] FALSE");
    prints(r! { my.x <- .5; is.na(my.x) %in% FALSE }, "[1] TRUE");
    prints(r! { 1e-1 + 0x10L + 5. -> x; x }, "[1] 21.1");
    prints(r! {
        x <- 5
        -1
    }, "[1] -1");
    prints(r! {
        x <- 5 -
            1
        (x
            - 1)
    }, "[1] 3");
}

#[test]
#[rustfmt::skip]
fn comments_of_both_languages_are_passed_over() {
    let value = r! {
        # R comment with (brackets), "quotes" and r#"more"#
        x <- 1 # + 1
        x <- x + 1 // + 1
        /// documentation
        x <- x /* + 1 */ + 1
        c(x, # one
          { x # two
          })
    };
    prints(value, "[1] 3 3");
}

#[test]
fn only_a_lone_raw_string_is_r_text() {
    prints(r! { "1 + 1" }, "[1] \"1 + 1\"");
    prints(r! { c(r"(a)", 'b') }, "[1] \"a\" \"b\"");
    prints(r!(r"1 + 1"), "[1] 2");
}

#[test]
fn rusts_reserved_words_are_plain_names() {
    let r#type = 2.0;
    prints(r! { fn <- 1; self <- 3; fn + type + r#type + self }, "[1] 8");
}

#[test]
fn a_fault_at_run_time_names_its_place() {
    let x = vec![1.0, 2.0, 3.0];
    let (error, line) = (try_r! { x + 1:2 }.unwrap_err(), line!());
    assert_eq!((error.expression(), error.location()), (Some("x + 1:2"), Some((file!(), line, 35))));
}

#[test]
fn any_number_is_a_type() {
    assert_eq!([<nat!(0)>::U64, <nat!(5000)>::U64, <nat!(1_000_001)>::U64], [0, 5000, 1_000_001]);
}
