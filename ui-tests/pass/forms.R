m <- diag(2)
v <- c(1, 2)
drop(m %*% v)
