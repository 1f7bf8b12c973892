//! The functions of `programs/`, for Rust to call.
//!
//! Their extents are `Unknown`: named sizes would make them no faster, and a proof about loops takes rustc long.

use rshape::{Double, MatrixOf, r_fn};

r_fn! {
    pub fn convolve2(a: &[f64], b: &[f64]) -> Vec<f64> {
        out <- numeric(length(a) + length(b) - 1)
        for (i in seq_along(a)) for (j in seq_along(b)) out[i + j - 1] <- out[i + j - 1] + a[i] * b[j]
        out
    }

    pub fn fib(n: f64) -> f64 {
        if (n < 2) n else fib(n - 1) + fib(n - 2)
    }

    pub fn heat(u: &MatrixOf<Double>, rate: f64) -> MatrixOf<Double> {
        v <- u
        for (j in 2:(ncol(u) - 1)) for (i in 2:(nrow(u) - 1)) {
            v[i, j] <- u[i, j] + rate * (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1] - 4 * u[i, j])
        }
        v
    }

    pub fn edit_distance(a: &[i32], b: &[i32]) -> f64 {
        n <- length(a)
        m <- length(b)
        d <- matrix(0, n + 1, m + 1)
        d[, 1] <- 0:n
        d[1, ] <- 0:m
        for (j in seq_len(m)) for (i in seq_len(n)) {
            cost <- if (a[i] == b[j]) 0 else 1
            d[i + 1, j + 1] <- min(d[i, j + 1] + 1, d[i + 1, j] + 1, d[i, j] + cost)
        }
        d[n + 1, m + 1]
    }

    pub fn insertion_sort(x: &[f64]) -> Vec<f64> {
        for (i in 2:length(x)) {
            key <- x[i]
            j <- i - 1
            while (j >= 1 && x[j] > key) {
                x[j + 1] <- x[j]
                j <- j - 1
            }
            x[j + 1] <- key
        }
        x
    }

    pub fn k_means(
        x: &MatrixOf<Double>,
        centres: &MatrixOf<Double>,
        rounds: i32,
    ) -> Vec<f64> {
        k <- nrow(centres)
        for (round in seq_len(rounds)) {
            sums <- matrix(0, k, ncol(x))
            counts <- numeric(k)
            for (i in seq_len(nrow(x))) {
                least <- Inf
                nearest <- 1
                for (g in seq_len(k)) {
                    distance <- 0
                    for (j in seq_len(ncol(x))) distance <- distance + (x[i, j] - centres[g, j])^2
                    if (distance < least) {
                        least <- distance
                        nearest <- g
                    }
                }
                counts[nearest] <- counts[nearest] + 1
                for (j in seq_len(ncol(x))) sums[nearest, j] <- sums[nearest, j] + x[i, j]
            }
            centres <- sums / counts
        }
        as.vector(centres)
    }

    pub fn chain(a: &[f64], b: &[f64], d: &[f64]) -> Vec<f64> {
        a * b + d
    }
}
