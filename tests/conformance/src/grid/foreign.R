# Says for each line of the input, which is a call, whether it runs without an error or a warning.

listed <- function(x) structure(as.list(x), dim = dim(x))

runs <- function(call) {
  code <- str2lang(call)
  sink(nullfile())
  on.exit(sink())
  tryCatch({ eval(code, globalenv()); TRUE }, error = function(e) FALSE, warning = function(w) FALSE)
}

writeLines(as.character(vapply(readLines(commandArgs(TRUE)[1]), runs, NA)))
