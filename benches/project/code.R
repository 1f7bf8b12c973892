##
## Least squares, roots and integrals
##

#' The length of a vector.
#'
#' @param x A numeric vector.
{f}_norm <- function(x) {
  sqrt(sum(x * x))
}

#' The coefficients of a linear fit.
#'
#' @param x A matrix with a row for each case.
#' @param y The response.
{f}_fit <- function(x, y, ridge = 0) {
  if (!is.matrix(x) || nrow(x) != length(y)) {
    stop("`x` must have a row for each element of `y`")
  }
  gram <- crossprod(x) + diag(ridge, ncol(x))
  beta <- drop(solve(gram, crossprod(x, y)))
  beta / {g}_norm(beta)
}

#' A root by bisection.
#'
#' @param f A function.
#' @param a,b The ends of an interval.
{f}_root <- function(f, a, b, tolerance = 1e-8) {
  f <- match.fun(f)
  while (b - a > tolerance) {
    middle <- (a + b) / 2
    if (f(middle) > 0) {
      b <- middle
    } else {
      a <- middle
    }
  }
  list(root = a, precision = b - a)
}

#' A running integral by the trapezoid rule.
#'
#' @param x,y The points.
{f}_area <- function(x, y) {
  stopifnot(is.numeric(x), is.numeric(y))
  n <- length(x)
  area <- numeric(n)
  for (i in 2:n) {
    area[i] <- area[i - 1] + (x[i] - x[i - 1]) * y[i]
  }
  area
}

#' Prints a result.
{f}_show <- function(result, ...) {
  cat("Root:", format(result$root, ...), "\n")
  invisible(result)
}

