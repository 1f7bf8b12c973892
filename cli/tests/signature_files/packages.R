# Holds the `package` lines against the packages that are installed. main.rs sets `known`, the functions whose rules
# rshape has, and `stated`, which gives for each package the names that rshape knows it to hide.

standard <- paste0("package:", c("stats", "graphics", "grDevices", "utils", "datasets", "methods", "base"))
own <- list()
for (where in c("package:MASS"[require(MASS)], standard)) for (name in ls(where)) own[name] <- list(get(name, where))

# What is wrong with a package that has `theirs` under one of R's names.
complaint <- function(name, theirs) {
  if (identical(theirs, own[[name]])) NULL
  else if (!is.function(own[[name]])) "hides the data set"
  else if (!is.function(theirs)) "puts data before the function"
  else if (name %in% known) "hides the function"
}

wrong <- character()
installed <- Filter(function(package) nzchar(system.file(package = package)), names(stated))
for (package in installed) {
  before <- search()
  suppressMessages(library(package, character.only = TRUE, warn.conflicts = FALSE))
  # A package may attach others, as tidyverse does.
  for (where in grep("^package:", base::setdiff(search(), before), value = TRUE)) {
    for (name in base::setdiff(base::intersect(ls(where), names(own)), stated[[package]])) {
      words <- complaint(name, get(name, where))
      if (!is.null(words)) wrong <- c(wrong, paste(package, words, name))
    }
    detach(where, character.only = TRUE, force = TRUE)
  }
}
absent <- toString(setdiff(names(stated), installed))
writeLines(c(sprintf("%d wrong; %d packages; not installed: %s", length(wrong), length(installed), absent), wrong), "report.txt")
