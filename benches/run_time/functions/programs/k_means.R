k_means <- function(x, centres, rounds) {
  k <- nrow(centres)
  for (round in seq_len(rounds)) {
    sums <- matrix(0, k, ncol(x))
    counts <- numeric(k)
    for (i in seq_len(nrow(x))) {
      least <- Inf
      nearest <- 1
      for (g in seq_len(k)) {
        distance <- 0
        for (j in seq_len(ncol(x))) distance <- distance + (x[i, j] - centres[g, j])^2
        if (distance < least) {
          least <- distance
          nearest <- g
        }
      }
      counts[nearest] <- counts[nearest] + 1
      for (j in seq_len(ncol(x))) sums[nearest, j] <- sums[nearest, j] + x[i, j]
    }
    centres <- sums / counts
  }
  centres
}
