insertion_sort <- function(x) {
  for (i in 2:length(x)) {
    key <- x[i]
    j <- i - 1
    while (j >= 1 && x[j] > key) {
      x[j + 1] <- x[j]
      j <- j - 1
    }
    x[j + 1] <- key
  }
  x
}
