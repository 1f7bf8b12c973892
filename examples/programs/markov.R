# The weather as a Markov chain: forecasts, the steady state, and waiting times.

states <- c("sun", "cloud", "rain")
P <- matrix(c(0.7, 0.2, 0.1,
              0.3, 0.4, 0.3,
              0.2, 0.4, 0.4), nrow = 3, byrow = TRUE,
            dimnames = list(states, states))
stopifnot(all(abs(rowSums(P) - 1) < 1e-12))

matrix_power <- function(m, k) {
  result <- diag(nrow(m))
  while (k > 0) {
    if (k %% 2 == 1) result <- result %*% m
    m <- m %*% m
    k <- k %/% 2
  }
  result
}

forecast <- function(start, days = 5) {
  path <- matrix(0, days, length(start))
  colnames(path) <- states
  today <- start
  for (day in 1:days) {
    today <- drop(today %*% P)
    path[day, ] <- today
  }
  path
}

steady_state <- function(m) {
  n <- nrow(m)
  A <- t(m) - diag(n)
  A[n, ] <- 1
  solve(A, c(rep(0, n - 1), 1))
}

cat("Five days after rain:\n")
print(round(forecast(c(0, 0, 1)), 3))

steady <- steady_state(P)
cat("In the long run:\n")
print(round(steady, 4))
cat("Gap after 20 days is below 1e-6:", max(abs(matrix_power(P, 20)[1, ] - steady)) < 1e-6, "\n")

dry <- P[-3, -3]
wait <- solve(diag(2) - dry, rep(1, 2))
for (state in names(wait)) {
  cat(sprintf("From %-5s it rains after %.2f days on average\n", state, wait[state]))
}
invisible(steady)
