scores <- matrix(c(7, 9, 4, 6, 8, 5), nrow = 2)
best <- function(m, rows) rowMeans(m[rows, ])
best(scores, 1:2)
best(scores, 2)
