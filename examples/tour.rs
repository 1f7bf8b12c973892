//! The examples of "Dependently Typing R Vectors, Arrays, and Matrices", and a few that go past it.
//!
//! Each one that the types refuse is shown too, on data whose length rustc cannot see, so that the same rule fires at
//! run time. Change a `Vec` below to an array and the program stops compiling.

use rshape::{Double, Matrix, Vector, r, try_r};

/// Prints R code as at R's prompt, and then its value.
macro_rules! show {
    ($($code:tt)*) => {
        println!("> {}\n{}", stringify!($($code)*), r! { $($code)* })
    };
}

fn main() {
    modes();
    containers();
    operators();
    subscripts();
    refused();
    past_the_paper();
}

fn modes() {
    println!("# Functions and modes");
    show! { foo <- function(a, b) c(a, b); foo(3, 4) }
    show! { foo <- function(a, b) c(a, b); foo(c(3, 4), c(5, 6))[1][1] }
    show! { c(mode(1), mode(TRUE), mode("foo"), mode(function(a) a)) }
}

fn containers() {
    println!("\n# Vectors, arrays and matrices");
    show! { 5[1][1][1][1][1] }
    show! { c() == NULL }
    show! { length(NULL) }
    show! { array(c(1, 2, 3, 4), c(2, 2)) }
    show! { array(c(1, 2), c(3, 3)) }
    show! { matrix(c(1, 2, 3, 4), c(1, 4)) }
    show! { class(array(c(1, 2, 3, 4), c(1, 2))) }
}

fn operators() {
    println!("\n# Operators, coercion and recycling");
    show! { c(1, 2, 3) + c(1, 2, 3) }
    show! { c(TRUE & 0, TRUE & -2) }
    show! { c(1 + FALSE, 1 + TRUE) }
    show! { c(1, 2, 3, 4) * c(0, 1) }
    rshape::with_r! {
        println!("> r!< c(1,2) + c(1,2,3,4) >\n{}", r!< c(1,2) + c(1,2,3,4) >);
    }
}

fn subscripts() {
    println!("\n# Subscripts and assignment");
    show! { array(c(1, 2, 3, 4), c(2, 2))[3] }
    show! { c("a", "b", "c")[c(3, 2, 1)] }
    show! { c("a", "b", "c")[c(-1, -3)] }
    show! { c("a", "b", "c")[c(TRUE, FALSE)] }
    show! { a <- c(1, 2, 3, 4); a[c(1, 2)] = NA; a }
    show! { a <- c(1, 2, 3, 4); a[c(1, 2, 3, 4)] = c(1, 2); a }
}

fn refused() {
    println!("\n# Faults. With lengths in the types, each is a compile error in these words");
    let (three, none) = (vec![1.0, 2.0, 3.0], Vec::<f64>::new());
    let errors = [
        try_r! { c(1, 2) + three }.err(),
        try_r! { a <- c(1, 2, 3, 4); a[c(1, 2)] <- three; a }.err(),
        try_r! { a <- c(1, 2, 3, 4); a[1] <- none; a }.err(),
        try_r! { matrix(0, three) }.err(),
    ];
    for error in errors.into_iter().flatten() {
        println!("> {}\nError: {}", error.expression().unwrap_or_default(), error.message());
    }
}

fn past_the_paper() {
    println!("\n# Values flow into shapes, and shapes into Rust's types");
    let v: Vector<Double, 3> = r! { x <- c(2, 4, 8, 16); n <- length(x); x[-1] / x[1:(n - 1)] };
    let m: Matrix<Double, 2, 3> = r! { matrix(c(1, 2), 2, length(v)) };
    let product: Matrix<Double, 2, 1> = r! { m %*% v };
    println!("{v:?}\n{m:?}\n{product:?}\n{:?}", &v + &v);
}
