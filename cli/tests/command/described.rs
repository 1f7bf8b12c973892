//! What `check` knows from signature files.

use crate::support::{among, finds, finds_as_commented};

#[test]
fn a_line_that_fails_is_a_fault_in_r_s_words() {
    finds(
        "plot(1:10, 1:9) # 'x' and 'y' lengths differ
        plot(y = 1:9, col = 2, 1:9)
        lines(matrix(0, 3, 2), 1:6)
        eigen(matrix(0, 2, 3)) # non-square matrix in 'eigen'
        eigen(4)
        axis(1, at = 1:3, lab = c('a', 'b')) # 'at' and 'labels' lengths differ, 3 != 2
        axis(1, at = 1:3, labels = FALSE)
        prcomp(iris) # 'x' must be numeric
        prcomp(iris[, -5])
        grepl('a', 'b', ignorecase = TRUE) # unused argument (ignorecase = TRUE)
        quantile(1:3 + 1:2) # longer object length is not a multiple of shorter object length",
    );
}

#[test]
fn dots_that_are_passed_on_count_only_if_they_hold_something() {
    finds(
        "draw <- function(x, ...) plot(x, x[-1], ...) # 'x' and 'y' lengths differ
        draw(1:5)
        left <- function(x, ...) svd(x, ...)$u
        left(matrix(1:15, 5))[, 4] # subscript out of bounds
        left(matrix(1:15, 5), nu = 5)[, 4]
        swapped <- function(...) plot(1:3, 1:4, ...)
        swapped(y = 3:1)",
    );
}

#[test]
fn what_dput_writes_has_its_shape() {
    finds(
        "g <- structure(2:1, .Label = c('p', 'q'), class = 'factor')
        g + 1 # '+' not meaningful for factors
        d <- structure(list(x = c(-1.5, NA), g = structure(2:1, levels = c('p', 'q'), class = 'factor')),
            class = 'data.frame', row.names = c(NA, -2L))
        d[, 'y'] # undefined columns selected
        d$z <- 1:3 # replacement has 3 rows, data has 2
        named <- structure(list(x = 1:2), .Names = 'y', row.names = c('a', 'b'), class = 'data.frame')
        named['b', 'y']
        named[, 'x'] # undefined columns selected
        m <- structure(1:6, .Dim = 2:3, .Dimnames = list(NULL, c('a', 'b', 'c')))
        m %*% m # non-conformable arguments
        structure(m, dimnames = list(1:3, NULL)) # length of 'dimnames' [1] not equal to array extent
        ragged <- structure(list(x = 1:2, y = 1:3), row.names = c(NA, -2L), class = 'data.frame')
        ragged$y + 1:3",
    );
}

#[test]
fn results_have_their_shapes() {
    finds(
        "x <- matrix(runif(15), 5, 3)
        s <- svd(x)
        s$u %*% diag(s$d) %*% t(s$v) - x
        s$v %*% s$u # non-conformable arguments
        rbinom(6, 1, 0.5) + rpois(4, 2) # longer object length is not a multiple of shorter object length
        rexp(c(7, 7, 7)) + 1:3
        pnorm(x, sd = 2)[5, 4] # subscript out of bounds
        dnorm(0, 1:3)[[3]]
        quantile(x, c(0.1, 0.9))[[3]] # subscript out of bounds
        kronecker(x, diag(2))[10, 6]
        qr.Q(qr(x))[5, 4] # subscript out of bounds
        fit <- optim(c(1, 2), function(p) sum(p^2), method = 'BFGS')
        if (fit$val > 0) fit$par[[2]]
        if (fit$minimum > 0) 1 # argument is of length zero
        dist <- dist(x)
        as.matrix(dist)[5, 6] # subscript out of bounds
        MASS::ginv(x) %*% x[1:3, ] # non-conformable arguments
        ginv(x) %*% x[1:3, ]",
    );
}

#[test]
fn the_variables_of_a_formula_exist_and_agree() {
    finds(
        "score <- rnorm(30); arm <- rep(1:2, 60); size <- runif(32)
        t.test(score ~ factor(arm)) # variable lengths differ (found for 'factor(arm)')
        t.test(score ~ arm[1:30])
        lm(mpg ~ log(weight), mtcars) # object 'weight' not found
        lm(mpg ~ (wt + size)^2 - 1, data = mtcars, subset = size[1:2] + size[1:3] > 0)
        glm(am ~ score, binomial, mtcars) # variable lengths differ (found for 'score')
        lm(score ~ arm, data = get('elsewhere'))
        plot(dist ~ ., cars, col = time[1])",
    );
}

#[test]
fn r_s_names_are_known_only_if_nothing_unseen_may_define_them() {
    finds(
        "data[1, ] # object of type 'closure' is not subsettable
        .Machine$double.eps + R.version$major + AirPassengers[1]
        volcano[88, 1] # subscript out of bounds
        data(cars)
        cars[, 3] # undefined columns selected",
    );
    let unsure = "data[1, ]; cars[, 3]";
    for unseen in ["library(caret)", "lapply(files, load)", "lapply(wanted, require)", "assign(name, 1)"] {
        finds(&format!("f <- function() {unseen}\n{unsure}"));
    }
    finds("rm(list = ls())\ncars[, 3] # undefined columns selected\nwith(get('d'), time[1] + women[, 3])");
    finds("source(path)\nplot(1:2, 1:3)");
    finds("plot.integer <- function(x, y) 1\nplot(1:2, 1:3)\nf <- function(lines) lines(1:2, 1:3)");
}

const SETTINGS: (&str, &str) = ("rshape.toml", "signatures = [\"own.rsig\"]\n");

#[test]
fn a_project_adds_its_own_file() {
    let script = "library(smoother)
        rolling(tides$height, 30) # window is wider than the data
        rolling(tides$height, 5)[[21]] # subscript out of bounds
        rolling(tides$height, 5, pad = TRUE)[[24]]
        plot(1:2, 1:3)";
    let own = format!("{}package graphics\nplot(x, y, ...)\n", include_str!("smoother.rsig"));
    let files = [SETTINGS, ("own.rsig", &own), ("a.R", script)];
    finds_as_commented(script, &among(&files, &["check", "--format", "json", "a.R"]));
}

#[test]
fn a_malformed_line_is_refused_with_its_place() {
    for (text, words) in [
        ("f(x)", "own.rsig:1:1: a line such as `package stats` must come first"),
        ("package p\nf(x: dbl[n]) -> NULL", "own.rsig:2:6: expected a type such as `double[n]`"),
        ("package p\nf(x: double[n])\n  -> double[m]", "own.rsig:3:13: the size `m` appears in no argument"),
        ("package p\nf(x)\nf(y) -> NULL", "own.rsig:3:3: the function's first line has no argument `y`"),
        ("package p\nf(x) -> double like(x)", "own.rsig:2:21: this line gives no type for an argument `x`"),
        ("package p\nf(x) fails \"{n}\", \"\"", "own.rsig:2:12: braces must hold a size of this line"),
    ] {
        among(&[SETTINGS, ("own.rsig", text), ("a.R", "1")], &["check", "a.R"]).says(2, words);
    }
}

#[test]
fn common_wrappers_keep_what_is_known() {
    finds(
        "system.time(x <- matrix(0, 2, 3))
        attr(x, 'scaled:center') <- 1:3
        suppressMessages(x[3, 1]) # subscript out of bounds
        match.fun(function(y) y)(1:2) + 1:3 # longer object length is not a multiple of shorter object length
        if (1 > .Machine$double.eps) 1
        if (1 > .Machine$double.esp) 1 # argument is of length zero
        attr(x, 'dim') <- 3:2
        x[3, 1]",
    );
}

#[test]
fn a_replacement_function_may_be_described() {
    finds(
        "a <- matrix(1:6, 2); storage.mode(a) <- 'double'
        a %*% a # non-conformable arguments
        b <- diag(2); mode(b) <- 'character'
        b + 1 # non-numeric argument to binary operator
        d <- list(m = diag(2)); storage.mode(d$m) <- 'integer'
        d$m %*% 1:3 # non-conformable arguments
        e <- c(1, 2); mode(e) <- 'list'
        e$x",
    );
    finds("`mode<-` <- function(x, value) 1:3; b <- diag(2); mode(b) <- 'character'; b + 1:3");
}

#[test]
fn arithmetic_on_complex_numbers_is_not_taken_for_double() {
    for source in ["fft(1:4)", "mvfft(diag(4))[, 1]", "polyroot(1:5)"] {
        finds(&format!("z <- {source} / 4; y <- if (is.numeric(z)) 1:4 else cbind(Re(z), Im(z)); y[, 1]"));
    }
}

#[test]
fn a_function_that_a_package_hides_behind_data_may_be_subscripted() {
    finds(
        "library(ggplot2)
        Position$required_aes
        Reduce$f # object of type 'closure' is not subsettable",
    );
}

#[test]
fn a_call_passes_over_an_argument_that_has_served_as_a_condition() {
    finds(
        "draw <- function(x, plot = FALSE) if (length(x) > 0 && plot) plot(x, x[-1]) # 'x' and 'y' lengths differ
        draw(1:5, TRUE)
        square <- function(m, list = FALSE) if (!list) m else list(m %*% m) # non-conformable arguments
        square(matrix(0, 2, 3), TRUE)
        either <- function(x, plot = FALSE) if (is.function(plot) || plot) plot(x, x[-1])
        either(1:5, function(x, y) NULL)
        later <- function(x, plot, ask) { if (ask) { if (plot) 1 }; plot(x, x[-1]) }
        later(1:5, function(x, y) NULL, FALSE)
        swapped <- function(x, plot) if (plot) { plot <- function(x, y) NULL; plot(x, x[-1]) }
        swapped(1:5, TRUE)",
    );
}

#[test]
fn a_misspelt_argument_of_a_base_function_is_a_fault() {
    finds(
        "m <- diag(2)
        which(m > 0, ar.rind = TRUE) # unused argument (ar.rind = TRUE)
        which(m > 0, arr.ind = TRUE, useNames = FALSE)
        sample(5, 2, repalce = TRUE) # unused argument (repalce = TRUE)
        colnames(m, do.NULL = FALSE, prefix = 'v')
        unlist(list(1), usenames = FALSE) # unused argument (usenames = FALSE)
        identical(0, -0, num.eq = FALSE)
        m %<>% unname()
        m %>% colnames() %>% nchar()",
    );
}

#[test]
fn an_unfamiliar_package_may_give_a_base_function_other_arguments() {
    finds(
        "library(WGCNA)
        cor(diag(2), nThreads = 2)
        library(terra)
        union(vect('parcels.shp'))
        cor(1:3, 1:4) # incompatible dimensions",
    );
    finds("library(MASS)\ncor(diag(2), nThreads = 2) # unused argument (nThreads = 2)");
}
