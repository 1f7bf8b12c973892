# A network with one hidden layer learns exclusive or, by gradient descent.

X <- matrix(c(0, 0, 1, 1,
              0, 1, 0, 1), ncol = 2)
y <- matrix(as.numeric(xor(X[, 1], X[, 2])), ncol = 1)

sigmoid <- function(z) 1 / (1 + exp(-z))
with_bias <- function(m) cbind(m, 1)

# Weights that are uneven but the same on every run.
weights <- function(inputs, outputs, seed) {
  matrix(sin(seed * seq_len((inputs + 1) * outputs)), inputs + 1, outputs)
}

hidden <- 4
W1 <- weights(ncol(X), hidden, seed = 2)
W2 <- weights(hidden, ncol(y), seed = 5)
rate <- 0.8
epochs <- 2000
loss <- numeric(epochs)

for (epoch in 1:epochs) {
  H <- tanh(with_bias(X) %*% W1)
  output <- sigmoid(with_bias(H) %*% W2)
  loss[epoch] <- -mean(y * log(output) + (1 - y) * log(1 - output))

  delta2 <- (output - y) / nrow(X)
  delta1 <- (delta2 %*% t(W2[1:hidden, , drop = FALSE])) * (1 - H^2)
  W2 <- W2 - rate * crossprod(with_bias(H), delta2)
  W1 <- W1 - rate * crossprod(with_bias(X), delta1)

  if (epoch %% 500 == 0) cat(sprintf("epoch %4d  loss %.5f\n", epoch, loss[epoch]))
}

classify <- function(inputs) sigmoid(with_bias(tanh(with_bias(inputs) %*% W1)) %*% W2)

result <- cbind(X, y, round(classify(X), 3))
colnames(result) <- c("a", "b", "wanted", "learned")
print(result)
cat("The loss fell in", sum(diff(loss) < 0), "of", epochs - 1, "steps\n")
