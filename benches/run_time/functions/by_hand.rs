//! The functions of `programs/` as plain Rust: the same loops over slices, with bounds checks.

#![allow(clippy::needless_range_loop, reason = "the loops are to be those of the R")]

pub fn convolve2(a: &[f64], b: &[f64]) -> Vec<f64> {
    let mut out = vec![0.0; a.len() + b.len() - 1];
    for i in 0..a.len() {
        for j in 0..b.len() {
            out[i + j] += a[i] * b[j];
        }
    }
    out
}

pub fn fib(n: f64) -> f64 {
    if n < 2.0 { n } else { fib(n - 1.0) + fib(n - 2.0) }
}

pub fn heat(u: &[f64], rows: usize, rate: f64) -> Vec<f64> {
    let mut v = u.to_vec();
    for j in 1..u.len() / rows - 1 {
        for i in 1..rows - 1 {
            let at = i + j * rows;
            v[at] = u[at] + rate * (u[at - 1] + u[at + 1] + u[at - rows] + u[at + rows] - 4.0 * u[at]);
        }
    }
    v
}

pub fn edit_distance(a: &[i32], b: &[i32]) -> f64 {
    let rows = a.len() + 1;
    let mut d = vec![0.0_f64; rows * (b.len() + 1)];
    (0..rows).for_each(|i| d[i] = i as f64);
    (0..=b.len()).for_each(|j| d[j * rows] = j as f64);
    for j in 0..b.len() {
        for i in 0..a.len() {
            let (at, cost) = (i + j * rows, if a[i] == b[j] { 0.0 } else { 1.0 });
            d[at + rows + 1] = (d[at + rows] + 1.0).min(d[at + 1] + 1.0).min(d[at] + cost);
        }
    }
    d[d.len() - 1]
}

pub fn insertion_sort(x: &[f64]) -> Vec<f64> {
    let mut x = x.to_vec();
    for i in 1..x.len() {
        let (key, mut j) = (x[i], i);
        while j >= 1 && x[j - 1] > key {
            x[j] = x[j - 1];
            j -= 1;
        }
        x[j] = key;
    }
    x
}

pub fn k_means(x: &[f64], centres: &[f64], columns: usize, rounds: i32) -> Vec<f64> {
    let (rows, k, mut centres) = (x.len() / columns, centres.len() / columns, centres.to_vec());
    for _ in 0..rounds {
        let (mut sums, mut counts) = (vec![0.0; k * columns], vec![0.0; k]);
        for i in 0..rows {
            let (mut least, mut nearest) = (f64::INFINITY, 0);
            for g in 0..k {
                let distance: f64 = (0..columns).map(|j| (x[i + j * rows] - centres[g + j * k]).powi(2)).sum();
                if distance < least {
                    (least, nearest) = (distance, g);
                }
            }
            counts[nearest] += 1.0;
            for j in 0..columns {
                sums[nearest + j * k] += x[i + j * rows];
            }
        }
        centres = (0..sums.len()).map(|cell| sums[cell] / counts[cell % k]).collect();
    }
    centres
}
