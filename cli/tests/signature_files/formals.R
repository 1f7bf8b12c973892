# Holds the table of base functions against R's formal arguments. `functions` comes from main.rs.
#
# For a function that is marked complete, any other argument is a fault. So a formal that is left out is a false alarm,
# and a mark that is left out lets a misspelt argument pass. Primitives have no formals to compare.

wrong <- character()
# `setNames(nm = x)` is valid R, although rshape needs both arguments. With the mark, that would be a fault.
for (name in setdiff(names(functions), "setNames")) {
  actual <- names(formals(get(name)))
  stated <- unlist(functions[[name]]$formals)
  if (is.null(actual)) next
  if (functions[[name]]$complete) {
    if (!identical(stated, actual)) wrong <- c(wrong, paste0(name, " has the arguments ", toString(actual)))
  } else if (!"..." %in% c(actual, stated)) {
    wrong <- c(wrong, paste(name, "takes no other arguments, but is not marked complete"))
  }
}
writeLines(c(paste(length(wrong), "wrong"), wrong), "report.txt")
