heat <- function(u, rate) {
  v <- u
  for (j in 2:(ncol(u) - 1)) for (i in 2:(nrow(u) - 1)) {
    v[i, j] <- u[i, j] + rate * (u[i - 1, j] + u[i + 1, j] + u[i, j - 1] + u[i, j + 1] - 4 * u[i, j])
  }
  v
}
