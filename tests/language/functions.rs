//! Functions: matching, defaults, `...`, laziness and closures. The expected text is what R 4.2.2 prints.

#[test]
fn defaults_are_evaluated_at_first_use() {
    prints!(r"f <- function(x, n = length(x)) { x <- c(x, 1); n }; c(f(1:3), f(1:3, 9))", "[1] 4 9");
    prints!(r"f <- function(x, n = length(x)) { for (i in 1:2) x <- c(x, n); x }; f(1:3)", "[1] 1 2 3 3 3");
    prints!(r"f <- function(a = b * 2, b = a / 2) a + b; c(f(a = 1), f(b = 1))", "[1] 1.5 3.0");
    prints!(r"f <- function(x, w = rep(1, n)) { n <- length(x); sum(x * w) }; f(1:3)", "[1] 6");
    prints!(r"f <- function(x, n = length(x)) sapply(1:2, function(i) i * n); c(f(1:3), f(1, 5))", "[1]  3  6  5 10");
}

#[test]
fn missing_follows_assignment_and_passing_on() {
    prints!(
        r"f <- function(x) { was <- missing(x); x <- 2; c(was, missing(x)) }; g <- function(y) f(y); c(f(), g(), g(4))",
        "[1]  TRUE FALSE  TRUE FALSE FALSE FALSE"
    );
    prints!(r"f <- function(m, i) m[i, ]; f(diag(2))", "     [,1] [,2]\n[1,]    1    0\n[2,]    0    1");
}

#[test]
fn an_unused_argument_may_fail() {
    prints!(r#"f <- function(a, b) if (a > 1.5) 1 else b; c(f(2.5, stop("no")), f(2.5, 1:2 + 1:3))"#, "[1] 1 1");
    prints!(r"fact <- function(n) ifelse(n <= 1, 1, n * fact(n - 1)); fact(5)", "[1] 120");
}

#[test]
fn arguments_that_assign_follow_the_order_of_use() {
    prints!(r"f <- function(a, b) c(b, a); y <- 0; c(f(y <- y + 1, y <- y + 10), y)", "[1] 10 11 11");
}

#[test]
fn dots_keep_their_names() {
    prints!(
        r#"f <- function(...) sum(...); g <- function(...) paste(..., sep = "-"); c(f(1, NA, na.rm = TRUE), g("a", 1:2))"#,
        "[1] \"1\"   \"a-1\" \"a-2\""
    );
    prints!(r"g <- function(...) f(...); f <- function(a, b = 2) a - b; c(g(b = 1, 5), g(3))", "[1] 4 1");
    prints!(r"f <- function(...) sapply(1:2, function(i) sum(i, ...)); f(10, 20)", "[1] 31 32");
    prints!(r"f <- function(...) cbind(...); a <- 1:2; f(a, b = a)", "     a b\n[1,] 1 1\n[2,] 2 2");
}

#[test]
fn free_variables_are_read_at_the_call() {
    prints!(
        r"f <- function() { g <- function() h() + k; h <- function() 1; k <- 2; a <- g(); k <- 3; c(a, g()) }; f()",
        "[1] 3 4"
    );
    prints!(r"adder <- function(k) { force(k); function(x) x + k }; n <- 1; g <- adder(n); n <- 5; g(1)", "[1] 2");
    prints!(r"k <- 5; f <- function(b) { if (b > 1.5) k <- 1; k }; c(f(2.5), f(0.5), k)", "[1] 1 5 5");
    prints!(r"g <- function(x) diff(x); a <- g(1:3); diff <- function(x, y) 0; c(a, g(1:3))", "[1] 1 1 0");
}

#[test]
fn a_chain_in_a_function_follows_the_modes_of_each_call() {
    prints!(
        r"f <- function(a, k) -a * k + 1L; c(typeof(f(1:2, 2L)), typeof(f(1:2, 2)), f(c(1.5, NA), 2), f(TRUE, 1:2))",
        r#"[1] "integer" "double"  "-2"      NA        "0"       "-1"     "#
    );
}

#[test]
fn recursion_works() {
    prints!(
        r"even <- function(n) if (n == 0) TRUE else odd(n - 1); odd <- function(n) n != 0 && even(n - 1); even(10)",
        "[1] TRUE"
    );
    prints!(r"f <- function(n) if (n <= 1) 1 else n * Recall(n - 1); g <- f; f <- 0; g(5)", "[1] 120");
}

#[test]
fn a_variable_does_not_hide_a_function() {
    prints!(r"f <- function(t) t(t); f(1:2)", "     [,1] [,2]\n[1,]    1    2");
    prints!(r"f <- function(c) c(c, 1); c(f(2), f(function(a, b) b))", "[1] 2 1 1");
    prints!(r"sum <- 0; apply(diag(2), 1, sum)", "[1] 1 1");
}

#[test]
fn functions_are_values() {
    prints!(
        r#"op <- "*"; c(Reduce(op, 1:4), sapply(1:2, "-"), base::sum(1:3), sapply(c(1, 4), base::sqrt))"#,
        "[1] 24 -1 -2  6  1  2"
    );
    prints!(
        r#"`%+%` <- function(a, b) paste(a, b); c("a" %+% "b", sapply(1:2, `%+%`, "x"))"#,
        "[1] \"a b\" \"1 x\" \"2 x\""
    );
    prints!(r"if (sqrt(2) > 1) f <- function(x) x + 1 else f <- function(x) x - 1; f(1)", "[1] 2");
    prints!(r"g <- Vectorize(function(a, b) if (a > b) a else b); g(1:3, 2)", "[1] 2 2 3");
    prints!(r#"g <- Vectorize(function(a, b) sum(a * b), "a"); g(1:3, 1:2)"#, "[1] 3 6 9");
}
