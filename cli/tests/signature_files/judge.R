# Makes the calls, and writes what is wrong to report.txt.

library(MASS)
invisible(compiler::enableJIT(0))
set.seed(1)
pdf(NULL)
plot(1)
sink(nullfile())
wrong <- character()
calls <- 0
note <- function(...) wrong <<- c(wrong, substr(paste(..., collapse = " "), 1, 400))

is_within <- function(count, range) count >= range[1] && count <= range[2]
extents_of <- function(x) if (is.null(dim(x))) length(x) else dim(x)
has_extents <- function(x, ranges) {
  found <- extents_of(x)
  length(dim(x)) != 1 && length(found) == length(ranges) && all(mapply(is_within, found, ranges))
}

# What `like(..)` means, as rules/described/result.rs has it. `NULL` is any shape.
recycled <- function(values) {
  both <- function(a, b) if (identical(b, 1L)) a else if (length(a) == 1 && length(b) == 1) max(a, b) * (min(a, b) > 0)
  extents <- Reduce(both, lapply(values, extents_of))
  if (length(extents) == 1 || all(extents > 0)) lapply(extents, rep, 2)
}

has_form <- function(x, form, arguments = list()) {
  switch(form$kind,
    unknown = TRUE,
    constant = identical(x, form$value),
    either = any(vapply(form$choices, has_form, NA, x = x, arguments = arguments)),
    factor = is.factor(x) && is_within(length(x), form$rows),
    distances = inherits(x, "dist") && is_within(attr(x, "Size"), form$rows),
    items = is.list(x) && !is.object(x) && is_within(length(x), form$rows) &&
      all(vapply(x, has_form, NA, form$item, arguments)),
    cells = {
      modes <- if (!is.null(form$of)) typeof(arguments[[form$of]]) else switch(form$mode,
        Numeric = c("logical", "integer", "double"), Any = c("logical", "integer", "double", "complex", "character"),
        tolower(form$mode)
      )
      ranges <- if (is.null(form$like)) form$extents else recycled(arguments[names(arguments) %in% form$like][
        order(match(intersect(names(arguments), form$like), form$like))
      ])
      !is.object(x) && typeof(x) %in% modes && (length(ranges) == 0 || has_extents(x, ranges))
    },
    record = {
      is_held <- switch(form$holder,
        List = !is.object(x), Object = is.object(x), Frame = identical(class(x), "data.frame") && is_within(nrow(x), form$rows)
      )
      titles <- names(form$fields)
      is.list(x) && is_held && (if (form$is_open) all(titles %in% names(x)) else identical(names(x), titles)) &&
        all(mapply(has_form, unclass(x)[titles], form$fields, MoreArgs = list(arguments)))
    }
  )
}

# The value of a call, unless it stops, and all that R said.
attempt <- function(f, arguments) {
  calls <<- calls + 1
  said <- character()
  hear <- function(condition) said <<- c(said, conditionMessage(condition))
  value <- tryCatch(
    withCallingHandlers(list(do.call(f, arguments)),
      warning = function(w) { hear(w); invokeRestart("muffleWarning") },
      message = function(m) invokeRestart("muffleMessage")
    ),
    error = function(e) { hear(e); NULL }
  )
  list(value = value, said = said)
}

# A line must hold in every trial, and be borne out by some: R returns, or it fails in the words of the line.
judge_line <- function(name, f, defaults, line) {
  borne_out <- 0
  for (trial in 1:1000) {
    stated <- line$at(sample(c(0, 1, 1, 2, 2, 3, 3, 4, 5, 12), line$count, replace = TRUE))
    arguments <- if (!is.null(stated)) try(draw_arguments(name, defaults, stated$arguments), silent = TRUE)
    if (!is.list(arguments)) next
    outcome <- attempt(f, arguments)
    shown <- function() paste(deparse(arguments, control = c("showAttributes", "niceNames", "keepInteger")), collapse = "")
    if (is.null(stated$fails)) {
      if (is.null(outcome$value)) next
      if (!has_form(outcome$value[[1]], stated$gives, arguments)) {
        return(paste("gives", paste(capture.output(str(outcome$value[[1]], give.attr = FALSE)), collapse = ""), "for", shown()))
      }
      borne_out <- borne_out + 1
    } else {
      if (length(outcome$said) == 0) return(paste("does not fail for", shown()))
      words <- stated$fails
      for (index in seq_along(stated$shown)) {
        words <- gsub(c("{first}", "{second}")[index], stated$shown[[index]], words, fixed = TRUE)
      }
      borne_out <- borne_out + any(grepl(words, outcome$said, fixed = TRUE))
    }
    if (borne_out >= 40 || trial >= 200 && borne_out > 0) break
  }
  if (borne_out == 0) paste("is never borne out; R last said:", toString(outcome$said))
}

# A function that takes a formula must refuse variables that differ in length, or that do not exist.
judge_formula <- function(name, f) {
  a <- runif(6)
  b <- runif(5)
  says <- function(words, formulas, ...) {
    outcomes <- lapply(formulas, function(formula) attempt(f, list(formula, ...)))
    all(lengths(lapply(outcomes, `[[`, "value")) == 0) && any(grepl(words, unlist(lapply(outcomes, `[[`, "said"))))
  }
  if (!says("variable lengths differ", list(a ~ b, ~ a + b))) note(name, "takes variables of two lengths")
  if (!says("'nowhere' not found", list(a ~ nowhere, ~ a + nowhere), data = data.frame(a))) note(name, "takes any name")
}

for (described in functions) {
  name <- described$name
  f <- getExportedValue(described$package, name)
  method <- suppressWarnings(getS3method(name, "default", optional = TRUE))
  defaults <- as.list(formals(args(if (is.null(method)) f else method)))
  # A `...` at the end leaves room for methods, and for the arguments of later versions of R.
  stated <- names(described$formals)
  is_open <- identical(tail(stated, 1), "...") && identical(head(names(defaults), length(stated) - 1), head(stated, -1))
  if (!identical(stated, names(defaults)) && !is_open) note(name, "has the formals", toString(names(defaults)))
  if ("Formula" %in% described$formals) judge_formula(name, f)
  for (index in seq_along(described$lines)) {
    verdict <- judge_line(name, f, defaults, described$lines[[index]])
    if (!is.null(verdict)) note(name, "line", index, verdict)
  }
  if (described$package == "graphics") { par(mfrow = c(1, 1)); plot(1) }
}

for (set in Filter(function(set) set$form$kind != "unknown", sets)) {
  if (!has_form(getExportedValue(set$package, set$name), set$form)) note(set$name, "has another form")
}
# The command takes any other name of R's for a function.
standard <- paste0("package:", c("base", "datasets", "graphics", "grDevices", "methods", "stats", "utils"))
data_names <- unlist(lapply(standard, function(where) Filter(function(name) !is.function(get(name, where)), ls(where))))
if (getRversion() < "4.3") for (name in setdiff(data_names, vapply(sets, `[[`, "", "name"))) note(name, "is no function")

lines <- sum(lengths(lapply(functions, `[[`, "lines")))
summary <- sprintf("%d wrong; %d functions, %d lines, %d calls", length(wrong), length(functions), lines, calls)
writeLines(c(summary, wrong), "report.txt")
