# What `generate.R` and `judge.R` share: the arguments of a generated function, and how R runs one.

header <- "(X: double[n, p], x: double[n], w: double[p], k: size)"

# The extents of the result at these sizes, or NULL if R fails or warns of a shape.
extents <- function(f, n, p, k) {
  on_warning <- function(warning) {
    if (grepl("multiple|length|number of|only the first|condition has", conditionMessage(warning))) stop("shape")
    invokeRestart("muffleWarning")
  }
  result <- tryCatch(
    list(withCallingHandlers(f(matrix(runif(n * p), n, p), runif(n), runif(p), k), warning = on_warning)),
    error = function(error) NULL
  )
  if (is.null(result) || !is.numeric(result[[1]])) return(NULL)
  if (is.null(dim(result[[1]]))) length(result[[1]]) else dim(result[[1]])
}

stated_extents <- function(stated, n, p, k) vapply(stated, function(size) eval(str2lang(size), list(n = n, p = p, k = k)), 0)
