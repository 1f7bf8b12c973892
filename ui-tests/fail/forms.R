m <- diag(2)
v <- c(1, 2, 3)
drop(m %*% v)
