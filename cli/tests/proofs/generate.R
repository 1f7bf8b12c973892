# Writes functions with signatures, one a file: Rscript generate.R FIRST_SEED COUNT
#
# Each works at n = 7, p = 5, k = 3, and its signature says what it gives there. Many fail at other sizes.

source("common.R")

forms <- c(
  "t(A)", "A %*% B", "A + B", "A * B", "crossprod(A)", "crossprod(A, B)", "tcrossprod(A)", "drop(A)", "c(A, B)",
  "cbind(A, B)", "rbind(A, B)", "cbind(1, A)", "rowSums(A)", "colMeans(A)", "diag(A)", "diag(S)", "outer(A, B)", "diff(A)",
  "rev(A)", "cumsum(A)", "A[-1]", "A[1:S]", "A[2:S]", "A[seq_len(S)]", "A[S]", "A[-S]", "A[S, ]", "A[, S]", "A[, 1:S]",
  "A[-1, ]", "A[, -1]", "A[-1, , drop = FALSE]", "A[, 1:S, drop = FALSE]", "A[1:S, 1:S]", "head(A, S)", "tail(A, -1)",
  "rep(A, S)", "rep(A, each = 2)", "matrix(A, S)", "matrix(0, S, S)", "numeric(S)", "apply(A, 1, sum)", "apply(A, 1, rev)",
  "apply(A, 2, cumsum)", "sweep(A, 2, B)", "sapply(1:S, function(i) A[i])", "sapply(seq_len(S), function(i) i * A)",
  "ifelse(A > 0.5, A, 0)", "pmax(A, B)", "as.vector(A)", "(if (S > 1) A else B)",
  "{ y <- A; y[S] <- 0; y }", "{ y <- A; y[, S] <- B; y }", "{ y <- A; for (i in 1:S) y[i] <- y[i] + 1; y }",
  "{ y <- A; for (i in 2:S) y[i] <- y[i - 1]; y }", "{ y <- A; for (i in seq_len(S)) y[i, ] <- B; y }"
)
counts <- c("k", "nrow(X)", "ncol(X)", "length(x)", "(k + 1)", "(length(x) - 1)", "(ncol(X) - 1)", "1", "2")
sizes <- c("1", "2", "n", "p", "k", "n - 1", "p - 1", "k - 1", "n + 1", "p + 1", "k + 1", "2 * n", "2 * p", "n + p", "n * p", "n * k")

term <- function(depth) {
  if (depth == 0) return(sample(c("X", "X", "x", "w"), 1))
  form <- sample(forms, 1)
  for (hole in c("A", "B", "S")) {
    filling <- if (hole == "S") sample(counts, 1) else term(sample(depth, 1) - 1)
    form <- gsub(paste0("\\b", hole, "\\b"), filling, form)
  }
  form
}

arguments <- as.integer(commandArgs(TRUE))
for (seed in arguments[1] + seq_len(arguments[2]) - 1) {
  set.seed(seed)
  repeat {
    text <- paste("function(X, x, w, k)", term(sample(3, 1)))
    found <- extents(eval(str2lang(text)), 7, 5, 3)
    stated <- rev(sizes)[match(found, rev(stated_extents(sizes, 7, 5, 3)))]
    if (length(found) && !anyNA(stated)) break
  }
  conditions <- sample(c("k <= p", "k <= p, p >= 2, n >= 2", "k <= p, p <= n, k >= 2"), 1)
  signature <- sprintf("# rshape: %s -> double[%s] where %s", header, paste(stated, collapse = ", "), conditions)
  writeLines(c(signature, paste("f <-", text)), sprintf("cases/%d.R", seed))
}
