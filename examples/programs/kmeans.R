# k-means on three made-up clouds of points.

cloud <- function(centre, n = 10, spread = 0.8) {
  turn <- seq_len(n) * 2.4
  radius <- spread * sqrt(seq_len(n) / n)
  cbind(x = centre[1] + radius * cos(turn), y = centre[2] + radius * sin(turn))
}
points <- rbind(cloud(c(0, 0)), cloud(c(4, 1), 12), cloud(c(1, 5), 8, spread = 1.2))

distances <- function(points, centres) {
  apply(centres, 1, function(centre) rowSums(sweep(points, 2, centre)^2))
}

nearest <- function(points, centres) {
  apply(distances(points, centres), 1, function(d) order(d)[1])
}

k <- 3
centres <- points[c(1, 2, 11), ]
cluster <- rep(0L, nrow(points))
rounds <- 0

repeat {
  assigned <- nearest(points, centres)
  if (all(assigned == cluster) || rounds >= 25) break
  cluster <- assigned
  rounds <- rounds + 1
  for (j in 1:k) {
    members <- points[cluster == j, , drop = FALSE]
    if (nrow(members) == 0) next
    centres[j, ] <- colMeans(members)
  }
}

sizes <- sapply(1:k, function(j) sum(cluster == j))
within <- vapply(1:k, function(j) sum(distances(points, centres)[cluster == j, j]), numeric(1))

cat("Settled after", rounds, "rounds\n")
report <- cbind(round(centres, 3), size = sizes, within = round(within, 2))
rownames(report) <- paste("cluster", 1:k)
print(report)
print(cluster)
