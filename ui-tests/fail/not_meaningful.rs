//! The faults of `not-meaningful`.

use rshape::r;

fn not_meaningful_in_r() {
    r! {
        f <- factor(c("10", "20"))
        sum(f)
    };
}

fn not_meaningful_in_rust() {
    let x = r! { factor(c("a", "b")) };
    let _ = rshape::base::sum(&x);
}

fn invalid_level_in_r() {
    r! {
        f <- factor("a", levels = c("a", "b"))
        f[1] <- "c"
        f
    };
}

fn main() {}
