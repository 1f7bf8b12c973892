# Seeded draws. `draws.out` is what Rscript prints for this file.
show <- function(x) cat(sprintf("%.17g", x), "\n")
# A sum that changes if any of many draws, or their order, does.
digest <- function(x) show(sum(x * seq_along(x) %% 97))

for (seed in c(0, 1, -7, 2147483647)) {
  set.seed(seed)
  show(c(runif(2), rnorm(2), runif(3, 1:2, 9), rnorm(3, c(5, -5), 2.5)))
}
set.seed(11.9, kind = "Mersenne-Twister", normal.kind = "Inversion", sample.kind = "Rejection")
digest(runif(3000))
digest(rnorm(3000))
show(runif(c(9, 9)))
# These use up no draw.
show(c(runif(1, 2, 2), rnorm(1, 3, 0), rnorm(1, Inf), runif(1)))

for (n in c(1, 2, 3, 16, 17, 32768, 32769, 65537, 1e7 + 1, 2147483647)) {
  digest(sample.int(n, 50, replace = TRUE))
  digest(sample(n, min(n, 40)))
}
print(sample(c(a = 1.5, b = 2.5, c = 3.5)))
print(sample(c("elm", "oak"), 3, TRUE))
print(sample(diag(2)))
print(sample(0))
print(sample(3.7))
print(sample(NULL))
print(sample(factor("b", levels = c("a", "b")), 2, TRUE))
print(sample(list(a = 1, b = "x"), 1))
print(sample(data.frame(a = 1:2, b = 3:4, c = 5:6), 2))

# Ties among the probabilities, and both sides of the switch to Walker's method.
for (n in c(1, 2, 7, 40, 200, 201, 230, 700)) {
  for (weights in 1:3) {
    prob <- switch(weights, rep(1, n), sample(4, n, TRUE), runif(n)^2)
    digest(sample(n, 300, TRUE, prob))
    digest(sample(n, prob = prob))
    digest(sample.int(n, 1, prob = prob))
  }
}

# Deep recursion goes on in another thread.
walk <- function(n) if (n == 0) 0 else runif(1) + walk(n - 1)
show(c(walk(300), runif(1)))

# Arguments draw when R evaluates them.
x <- numeric(5)
x[sample(5, 2)] <- rnorm(2)
show(x)
backwards <- function(a, b) b - a
show(backwards(runif(1), rnorm(1)))
show(rnorm(2, sd = runif(1), mean = runif(1)))
show(round(cor(rnorm(4), runif(4)), 9))
show(replace(x, sample(5, 2), rnorm(2)))
show(matrix(ncol = sample(1), data = runif(2)))
show(rep(times = sample(2, 1), x = runif(1)))
loud <- function(a) { cat("the mean is "); mean(a) }
show(loud(runif(2)))
