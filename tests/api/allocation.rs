use allocation_counter::measure;
use rshape::{r, rows, vector};
use std::hint::black_box;

fn allocations<T>(work: impl FnOnce() -> T) -> u64 {
    measure(|| drop(black_box(work()))).count_total
}

#[test]
fn small_known_shapes_allocate_nothing() {
    let (v, m) = (vector([1.0, 2.0, 3.0, 4.0]), rows([[1.0, 2.0], [3.0, 4.0]]));
    assert_eq!(allocations(|| &v * &v + &v), 0);
    assert_eq!(allocations(|| r! { sum(v * c(1, 2) + v[4:1]) }), 0);
    assert_eq!(allocations(|| r! { a <- matrix(v, 2); a[1, ] <- 0; cbind(t(a) %*% m, 1) }), 0);
    assert_eq!(allocations(|| r! { f <- function(x) x[-1] * 2; for (i in 1:4) v[i] <- i; f(v) }), 0);
}

#[test]
fn a_chain_allocates_once() {
    let (a, b, d) = (vec![1.0; 1000], vec![2; 1000], vec![3.0; 1000]);
    assert_eq!(allocations(|| r! { a * b + d }), 1);
    assert_eq!(allocations(|| r! { a * c(1, 2) + d }), 1);
    assert_eq!(allocations(|| r! { sqrt(a * a + 1) / -d > 0.5 }), 1);
    assert_eq!(allocations(|| r! { f <- function(x, k) x * k + x; f(a, 2) }), 1);
}

#[test]
fn reading_never_copies() {
    let x = vec![1.0; 1000];
    assert_eq!(allocations(|| r! { y <- x; f <- function(v) sum(v) + x[1]; f(y) + length(y) }), 0);
}

#[test]
fn assignment_works_in_place() {
    let n = 1000;
    assert_eq!(allocations(|| r! { x <- numeric(1000); for (i in 1:1000) x[i] <- i / 2; x }), 1);
    assert_eq!(allocations(|| r! { x <- numeric(n); for (i in 2:n) if (i > 5) x[i] <- x[i - 1] + 1; x }), 1);
}
