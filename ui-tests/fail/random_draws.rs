//! The faults of `random-draws`.

use rshape::base::{nrow, runif, sample, sample_int};
use rshape::{Operation, int, op, r};

fn large_sample_in_r() {
    r! { sample(4, 6) };
}

fn large_sample_in_rust() {
    let _ = sample(int::<4>(), int::<6>());
}

fn wrong_probabilities_in_r() {
    r! { sample(3, 2, prob = c(0.9, 0.1)) };
}

fn wrong_probabilities_in_rust() {
    let _ = op::Sample.call((int::<3>(), 2, false, [0.9, 0.1]));
}

fn empty_population_in_r() {
    r! { sample(integer(0), 2) };
}

fn empty_population_in_rust() {
    let _ = sample([0; 0], int::<2>());
}

fn long_population_in_r() {
    r! { sample.int(1:5, 2) };
}

fn long_population_in_rust() {
    let _ = sample_int([1, 2, 3, 4, 5], 2);
}

fn invalid_sample_size_in_r() {
    r! { sample(5, 1:2) };
}

fn invalid_sample_size_in_rust() {
    let _ = sample(5, [1, 2]);
}

fn invalid_draw_count_in_r() {
    r! { runif(nrow(1:2)) };
}

fn invalid_draw_count_in_rust() {
    let _ = runif(nrow([1, 2]));
}

fn invalid_parameter_in_r() {
    r! { rnorm(2, mean = "10") };
}

fn invalid_parameter_in_rust() {
    let _ = op::Rnorm.call((2, "10"));
}

fn main() {}
