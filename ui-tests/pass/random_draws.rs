//! The mended twins for `random-draws`.

use rshape::base::{nrow_or_length, runif, sample, sample_int, set_seed};
use rshape::{Operation, int, op, r};

#[test]
fn large_sample_in_r() {
    let value = r! {
        set.seed(1)
        sample(4, 6, replace = TRUE)
    };
    assert_eq!(value.to_string(), "[1] 1 4 3 1 2 1");
}

#[test]
fn large_sample_in_rust() {
    set_seed(1);
    assert_eq!(op::Sample.call((int::<4>(), int::<6>(), true)).to_string(), "[1] 1 4 3 1 2 1");
}

#[test]
fn wrong_probabilities_in_r() {
    let value = r! {
        set.seed(1)
        sample(3, 2, prob = c(0.8, 0.1, 0.1))
    };
    assert_eq!(value.to_string(), "[1] 1 3");
}

#[test]
fn wrong_probabilities_in_rust() {
    set_seed(1);
    assert_eq!(op::Sample.call((int::<3>(), 2, false, [0.8, 0.1, 0.1])).to_string(), "[1] 1 3");
}

#[test]
fn empty_population_in_r() {
    let value = r! {
        set.seed(1)
        sample(integer(0), 0)
    };
    assert_eq!(value.to_string(), "integer(0)");
}

#[test]
fn empty_population_in_rust() {
    set_seed(1);
    assert_eq!(sample([0; 0], int::<0>()).to_string(), "integer(0)");
}

#[test]
fn long_population_in_r() {
    let value = r! {
        set.seed(1)
        sample.int(5, 2)
    };
    assert_eq!(value.to_string(), "[1] 1 4");
}

#[test]
fn long_population_in_rust() {
    set_seed(1);
    assert_eq!(sample_int(5, 2).to_string(), "[1] 1 4");
}

#[test]
fn invalid_sample_size_in_r() {
    let value = r! {
        set.seed(1)
        sample(5, 2)
    };
    assert_eq!(value.to_string(), "[1] 1 4");
}

#[test]
fn invalid_sample_size_in_rust() {
    set_seed(1);
    assert_eq!(sample(5, 2).to_string(), "[1] 1 4");
}

#[test]
fn invalid_draw_count_in_r() {
    let value = r! {
        set.seed(1)
        runif(NROW(1:2))
    };
    assert_eq!(value.to_string(), "[1] 0.2655087 0.3721239");
}

#[test]
fn invalid_draw_count_in_rust() {
    set_seed(1);
    assert_eq!(runif(nrow_or_length([1, 2])).to_string(), "[1] 0.2655087 0.3721239");
}

#[test]
fn invalid_parameter_in_r() {
    let value = r! {
        set.seed(1)
        rnorm(2, mean = 10)
    };
    assert_eq!(value.to_string(), "[1]  9.373546 10.183643");
}

#[test]
fn invalid_parameter_in_rust() {
    set_seed(1);
    assert_eq!(op::Rnorm.call((2, 10)).to_string(), "[1]  9.373546 10.183643");
}
