//! Faults inside functions, loops and the apply family, which show both the call and the operation.

use rshape::r;

// says: lengths 3 and 2
fn in_a_function() {
    r! {
        weigh <- function(x, w) x * w
        weigh(c(1, 2, 3), c(1, 2))
    };
}

// says: 2 x 3 times 2 x 3
fn two_calls_deep() {
    r! {
        square <- function(m) m %*% m
        trace2 <- function(m) sum(diag(square(m)))
        trace2(matrix(1, 2, 3))
    };
}

// says: modes character and double
fn only_the_faulty_call() {
    r! {
        twice <- function(x) x * 2
        a <- twice(1:2)
        b <- twice("3")
        c(a, b)
    };
}

// says: lengths 3 and 2
fn in_a_default() {
    r! {
        shift <- function(x, by = x + c(1, 2)) by
        shift(1:3)
    };
}

// says: lengths 3 and 2
fn in_a_closure() {
    r! {
        adder <- function(k) function(x) x + k
        add <- adder(c(1, 2))
        add(1:3)
    };
}

// says: is not a multiple of replacement length
fn in_a_loop() {
    r! {
        x <- c(1, 2, 3)
        squares <- numeric(3)
        for (i in 1:3) squares[i] <- x^2
        squares
    };
}

// says: the condition has length > 1
fn in_a_loop_in_a_function() {
    r! {
        halve <- function(x) {
            while (x > 1) x <- x / 2
            x
        }
        halve(c(4, 2))
    };
}

// says: lengths 3 and 2
fn in_apply() {
    r! {
        m <- matrix(1:6, 2, 3)
        apply(m, 1, function(row) sum(row * c(1, 10)))
    };
}

// says: non-numeric argument to mathematical function
fn in_sapply() {
    r! { sapply(c("1", "4"), function(x) sqrt(x)) };
}

// says: lengths 3 and 2
fn called_from_rust() {
    let shift = r! { function(x) x + c(1, 2) };
    shift.call([1.0, 2.0, 3.0]);
}

fn main() {}
