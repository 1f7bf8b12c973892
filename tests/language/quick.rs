//! Loops and recursion give R's results wherever their quick versions give up. Each expected text is GNU R's.

use rshape::try_r;

#[test]
fn integers_overflow_to_na() {
    prints!({ f <- function(n) { p <- 1L; for (i in 1:n) p <- p * i; p }; c(f(12), f(14)) }, "[1] 479001600        NA");
    prints!(
        { f <- function(n) if (n <= 1L) 1L else n * f(n - 1L); paste(f(12L), f(13L), f(13), typeof(f(3L))) },
        "[1] \"479001600 NA 6227020800 integer\""
    );
}

#[test]
fn a_round_that_gives_up_is_taken_back() {
    prints!(
        {
            f <- function(x, y) { for (i in seq_along(x)) { x[i] <- x[i] + 1L; x[i] <- x[i] * y[i] }; x };
            c(f(c(1, 2, 3, 4), c(2L, NA, 2L)), f(1:3, c(2, 0.5, 1)), f(c(TRUE, FALSE), 2:3))
        },
        "[1] 4.0  NA 8.0  NA 4.0 1.5 4.0 4.0 3.0"
    );
}

#[test]
fn a_round_may_write_more_than_its_journal_holds() {
    prints!(
        {
            f <- function(m) { for (r in 1:2) for (j in 1:ncol(m)) for (i in 1:nrow(m)) m[i, j] <- m[i, j] + i; sum(m) };
            c(f(matrix(0L, 2, 3)), f(matrix(0, 50, 50)))
        },
        "[1]     18 127500"
    );
}

#[test]
fn a_sweep_that_gives_up_is_taken_back() {
    prints!(
        { f <- function(x, y) { for (r in 1:2) for (i in 1:3) x[i + r - 1] <- x[i + r - 1] + y[i] * r; x };
            c(f(c(1, 2, 3, 4), c(1L, 2L, NA)), f(1:4, c(1, 1, 1)), f(1:4, c(1L, NA, 2L)), f(c(1, 2, 3), 1:3)) },
        " [1]  2  6 NA NA  2  5  6  6  2 NA NA  8  2  6 10 NA"
    );
    prints!(
        { f <- function(m, w) { for (j in 1:ncol(m)) { for (i in j:2) m[i, j] <- m[i, j] + i; m[1, 1] <- m[1, 1] + w[j] }; m };
            c(f(matrix(0, 3, 3), c(1L, 2L, 3L)), f(matrix(0, 3, 3), c(1L, NA, 3L))) },
        " [1]  7  2  0  0  2  0  0  2  3 NA  2  0  0  2  0  0  2  3"
    );
    prints!(
        { f <- function(x, k) { for (r in 1:2) for (i in seq_len(k)) x[i - r] <- x[i] * 2 + x[9]; x }; c(f(1:9 / 2, 0), f(1:9 / 2, 4)) },
        " [1]  0.5  1.0  1.5  2.0  2.5  3.0  3.5  4.0  4.5 52.5 52.5 17.5 17.5 17.5 17.5\n[16] 17.5 17.5 17.5"
    );
}

#[test]
fn a_sweep_tests_both_ends_before_it_starts() {
    // The subscript is small, but a sum on the way to it overflows.
    prints!(
        { f <- function(x, k) { for (r in 1:2) for (i in 1:3) x[i + k - k] <- i * r; x };
            c(f(c(0, 0, 0), 5L), f(c(0, 0, 0), 2147483645L)) },
        "[1] 2 4 6 2 4 0"
    );
    prints!(
        { f <- function(x, y) { for (r in 0:2) for (i in 1:3) x[i] <- x[i] + y[i + r]; x };
            c(f(c(0, 0, 0), 1:5 / 2), f(c(0, 0, 0), 1:4 / 2), f(1:3, 1:5)) },
        "[1]  3.0  4.5  6.0  3.0  4.5   NA  7.0 11.0 15.0"
    );
    // The cell after a column's last is not the next column's first.
    let shifted = |n: i32| {
        try_r! { f <- function(m, n) { for (j in 1:2) for (i in 1:n) m[i, j] <- m[i + 1, j] * 2; m }; sum(f(matrix(1:9 / 2, 3), n)) }
    };
    assert_eq!(shifted(2).unwrap().to_string(), "[1] 32.5");
    assert_eq!(shifted(3).unwrap_err().message(), "subscript out of bounds");
}

#[test]
fn a_sweep_reads_what_its_last_round_wrote() {
    prints!(
        { f <- function(x) { for (r in 1:2) for (i in 2:9) x[i] <- x[i - 1] + x[i]; x }; f(rep(1, 9)) },
        "[1]  1  3  6 10 15 21 28 36 45"
    );
}

#[test]
fn odd_subscripts_keep_their_meaning() {
    prints!(
        {
            f <- function(x, k) { s <- 0; for (i in 1:3) s <- s + x[i * k]; s };
            c(f(1:9, 1.5), f(1:9, 2L), f(1:9, TRUE), f(1:9, 4), f(1:4, -1))
        },
        "[1]  8 12  6 NA  4  8 12"
    );
    prints!({ x <- 1:3; for (i in 1:2) { k <- (i - 2) * -1; z <- x[k + 1] / k }; z }, "[1] -Inf");
    prints!({ x <- integer(0); for (i in 1:4) x[i] <- if (i < 3) i else i / 2; x }, "[1] 1.0 2.0 1.5 2.0");
    prints!({ x <- c(a = 1, b = 2); s <- 0; for (i in 2:1) s <- x[i] + s; s }, "a \n3 ");
}

#[test]
fn copies_stay_apart() {
    prints!(
        {
            x <- c(1, 2, 3, 4);
            for (r in 1:3) { y <- x; for (i in 2:4) y[i] <- x[i - 1] + x[i]; x[1] <- y[4] + r };
            c(x, y)
        },
        "[1] 10  2  3  4  9 11  5  7"
    );
    prints!(
        { a <- c(1, 2); b <- c(10, 20); for (r in 1:3) { t <- a; a <- b; b <- t; a[1] <- a[1] + b[2] }; c(a, b) },
        "[1] 14 20 21  2"
    );
}

#[test]
fn other_statements_run_between_quick_rounds() {
    prints!(
        { kept <- NULL; n <- 0L; for (v in c(1, 2, 3, 5, 6, 7)) { n <- n + 1L; if (v %% 2 == 0) kept <- c(kept, v) }; c(kept, n, v) },
        "[1] 2 6 6 7"
    );
    prints!({ for (i in 10:1) { for (j in seq_len(i)) if (j * j > i) break; if (j < 3) break }; c(i, j) }, "[1] 3 2");
}

#[test]
fn recursion_reads_vectors_and_what_it_captures() {
    prints!(
        {
            weight <- c(3, 4, 5);
            best <- function(worth, i, room) {
                if (i == 0) return(0);
                without <- best(worth, i - 1, room);
                if (weight[i] > room) without else max(without, worth[i] + best(worth, i - 1, room - weight[i]))
            };
            total <- 0;
            worth <- c(30, 50, 60);
            for (room in 1:12) total <- total + best(worth, 3, room);
            c(best(worth, 3, 8), total)
        },
        "[1]  90 840"
    );
}

#[test]
fn errors_keep_their_places() {
    let x = [1.0, 2.0, f64::NAN].to_vec();
    let error = try_r! { n <- 0; for (i in seq_along(x)) if (x[i] > 0) n <- n + 1; n }.unwrap_err();
    assert_eq!(error.message(), "missing value where TRUE/FALSE needed");
    assert!(error.expression().is_some_and(|text| text.starts_with("if")), "{error}");

    let error = try_r! { s <- 0; for (i in c(1, 4)) s <- s + x[[i]]; s }.unwrap_err();
    assert_eq!(error.message(), "subscript out of bounds");

    let error = try_r! { f <- function(n) if (n == 0) 0 else 1 + f(n - 1); f(5010) }.unwrap_err();
    assert_eq!(error.message(), "evaluation nested too deeply: infinite recursion");
}

#[test]
fn a_function_with_a_loop_takes_a_list() {
    prints!({ f <- function(l) { s <- 0; for (v in l) s <- s + sum(v); s }; f(list(1:3, 2.5)) }, "[1] 8.5");
}
