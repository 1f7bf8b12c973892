//! A least-squares fit to a file that is read at run time: `cargo run --example least_squares [FILE]`.
//!
//! The number of rows is unknown and the number of columns is not, so rustc still knows that there are three
//! coefficients, and would refuse `X %*% X`. The sample file is made-up data.

use rshape::{Double, Matrix, MatrixOf, Unknown, nat, try_r};
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let sample = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/data/scores.csv");
    let path = std::env::args().nth(1).unwrap_or(sample.to_owned());
    let cells = read_numbers(&path).map_err(|error| format!("{path}: {error}"))?;

    let table: MatrixOf<Double, Unknown, nat!(3)> = try_r! { matrix(cells, ncol = 3, byrow = TRUE) }?;
    let coefficients: Matrix<Double, 3, 1> = try_r! {
        X <- table
        X[, 3] <- 1
        colnames(X) <- c("hours", "sleep", "intercept")
        y <- table[, 3, drop = FALSE]
        beta <- solve(crossprod(X), crossprod(X, y))
        residuals <- y - X %*% beta
        cat("rows:", nrow(X), " residual sd:", round(sqrt(sum(residuals^2) / (nrow(X) - 3)), 3), "\n")
        round(beta, 3)
    }?;
    println!("{coefficients}");
    Ok(())
}

/// The numbers under the header of a file with commas between them, row by row.
fn read_numbers(path: &str) -> Result<Vec<f64>, Box<dyn Error>> {
    let mut numbers = Vec::new();
    for (index, line) in std::fs::read_to_string(path)?.lines().enumerate().skip(1) {
        for field in line.split(',').map(str::trim).filter(|_| !line.trim().is_empty()) {
            numbers.push(field.parse().map_err(|_| format!("line {}: `{field}` is not a number", index + 1))?);
        }
    }
    Ok(numbers)
}
