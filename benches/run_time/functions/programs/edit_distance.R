edit_distance <- function(a, b) {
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
