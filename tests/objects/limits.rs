//! Wide and deep lists are known less, never refused.

use rshape::r;

#[test]
fn a_wide_data_frame_passes_through_calls_and_loops() {
    let value = r! {
        d <- as.data.frame(matrix(1:64, 2, 32))
        first <- function(d) d[1, ]
        outer_call <- function(d) first(d)
        for (i in 1:2) d$V32 <- d$V32 + i
        d$a_column_with_a_rather_long_name_of_its_own <- 0
        outer_call(d)$V32 + ncol(d)
    };
    assert_eq!(value.to_string(), "[1] 99");
}

#[test]
fn lists_nest_to_any_depth() {
    let value = r! {
        deep <- list(a = list(b = list(c = list(d = list(e = 1:2)))))
        chain <- NULL
        for (i in 1:20000) chain <- list(value = i, rest = chain)
        deep$a$b$c$d$e + chain$rest$value
    };
    assert_eq!(value.to_string(), "[1] 20000 20001");
}

#[test]
fn calls_on_each_item_nest() {
    let value = r! {
        l <- list(a = 1, b = 2, c = 3, d = 4)
        add <- function(x, y) x + y
        sums <- lapply(l, function(x) lapply(l, function(y) sapply(l, function(z) add(add(x, y), z))))
        sum(unlist(sums))
    };
    assert_eq!(value.to_string(), "[1] 480");
}
