dose <- c(5, 10, 20, 40, 80, 160)
response <- c(1.1, 2.3, 3.8, 6.2, 7.9, 8.8)
standardise <- function(x) (x - mean(x)) / sd(x)
X <- cbind(1, standardise(log(dose)))
beta <- solve(t(X) %*% X) %*% t(X) %*% response
fitted <- drop(X %*% beta)
residuals <- response - fitted
n <- length(residuals)
lagged <- numeric(n - 1)
for (i in 2:n) {
  lagged[i - 1] <- residuals[i] * residuals[i - 1]
}
if (sum(lagged) > 0) cat("positive autocorrelation\n")
print(round(beta, 3))
print(residuals[abs(residuals) > 0.2])
