//! The faults of `condition-length`.

use rshape::r;

fn long_condition_in_r() {
    r! {
        x <- c(3, -1, 2)
        if (x < 0) "negative" else "fine"
    };
}

fn empty_condition_in_r() {
    r! {
        v <- c(1, 2)
        if (nrow(v) > 1) "many" else "one"
    };
}

fn long_operand_in_r() {
    r! {
        x <- c(1, 5)
        x > 0 && x < 3
    };
}

fn long_selector_in_r() {
    r! {
        kind <- c("a", "b")
        switch(kind, a = 1, b = 2)
    };
}

fn main() {}
