# Sifts drafts into programs, and records what R makes of each.
#
# Each line of the input is a draft: fields split by tabs, the first being the group from which a fault is kept and the
# others "GROUP STATEMENT". Each record of the output ends in \036, and has fields split by \037: the program, what it
# prints, its fault, and each fault that waits in code that it does not reach.

about_values <- "NaNs produced|NAs introduced|integer overflow|no non-missing arguments|standard deviation is zero|loss of accuracy|from a short variable"
about_the_draft <- "not found|could not find function|time limit|nested too deeply|C stack|cannot allocate|singular"
packages <- parent.env(globalenv())

# The message of the first error, or warning that is not about values.
fault_of <- function(code, env) {
  tryCatch(
    withCallingHandlers(
      { eval(code, env); "" },
      warning = function(w) if (grepl(about_values, conditionMessage(w))) invokeRestart("muffleWarning")
    ),
    warning = conditionMessage, error = conditionMessage
  )
}

# rshape may refuse code that would fail whenever it is reached. These versions of R's constructs also try what is skipped.
latent <- character()
probes <- 0
probe <- function(code, env) {
  if (probes > 2) return()
  probes <<- probes + 1
  on.exit(probes <<- probes - 1)
  fault <- fault_of(call("for", quote(.once), 1, code), new.env(parent = env))
  latent <<- union(latent, fault)
}
prying <- new.env(parent = packages)
prying$`if` <- function(test, yes, no = NULL) {
  probe(if (test) substitute(no) else substitute(yes), parent.frame())
  if (test) yes else no
}
prying$`for` <- function(name, sequence, body) {
  if (length(sequence) == 0) probe(call("{", call("<-", substitute(name), 1L), substitute(body)), parent.frame())
  loop <- as.call(list(base::`for`, substitute(name), call("quote", sequence), substitute(body)))
  eval(loop, parent.frame())
}
prying$`while` <- function(test, body) {
  probe(substitute(body), parent.frame())
  eval(as.call(list(base::`while`, substitute(test), substitute(body))), parent.frame())
}
prying$`{` <- function(...) {
  statements <- as.list(sys.call())[-1]
  value <- NULL
  for (at in seq_along(statements)) {
    jumps <- any(c("next", "break", "return") %in% all.names(statements[[at]]))
    if (jumps) probe(as.call(c(base::`{`, statements[-seq_len(at)])), parent.frame())
    value <- ...elt(at)
  }
  value
}
for (name in c("switch", "ifelse", "&&", "||")) {
  prying[[name]] <- local({
    original <- get(name, baseenv())
    function(...) {
      for (argument in as.list(sys.call())[-1]) probe(argument, parent.frame())
      eval(as.call(c(original, as.list(sys.call())[-1])), parent.frame())
    }
  })
}

# R stops at a statement's first fault, where rustc may find a later one. This tries each part by itself.
probe_parts <- function(code, env) {
  if (!is.call(code) || identical(code[[1]], quote(`function`))) return()
  setTimeLimit(cpu = 2, transient = TRUE)
  probe(code, env)
  setTimeLimit()
  for (part in Filter(is.call, as.list(code))) probe_parts(part, env)
}

# The variables that code reads, apart from the parameters and counters around them.
free <- function(code) {
  if (is.name(code)) return(setdiff(as.character(code), c("", "...")))
  if (!is.call(code) && !is.pairlist(code)) return(character())
  if (is.call(code) && identical(code[[1]], quote(`for`))) return(c(free(code[[3]]), setdiff(free(code[[4]]), free(code[[2]]))))
  found <- unlist(lapply(as.list(code), free))
  if (is.call(code) && identical(code[[1]], quote(`function`))) setdiff(found, names(code[[2]])) else found
}

# R minds an undefined name only when it reads it, but to `r!` it is a Rust variable that has to exist.
names_nothing <- function(text, code, env) {
  unknown <- Filter(function(name) !exists(name, env), free(code))
  !all(vapply(unknown, function(name) grepl(paste0("\\b", name, " <- "), text), NA))
}

sift <- function(line) {
  fields <- strsplit(line, "\t", fixed = TRUE)[[1]]
  env <- new.env(parent = packages)
  kept <- printed <- character()
  done <- -1
  fault <- ""
  for (field in fields[-1]) {
    group <- as.integer(sub(" .*", "", field))
    if (group <= done) next
    text <- sub("^[0-9]+ ", "", field)
    code <- tryCatch(str2lang(text), error = function(e) NULL)
    if (is.null(code) || names_nothing(text, code, env)) next
    before <- as.list(env)
    capture <- rawConnection(raw(), "w")
    sink(capture)
    setTimeLimit(cpu = 2, transient = TRUE)
    found <- fault_of(code, env)
    setTimeLimit()
    sink()
    output <- rawToChar(rawConnectionValue(capture))
    close(capture)
    wanted <- found == "" || group >= as.integer(fields[1]) && !grepl(about_the_draft, found)
    if (!wanted || nchar(output) > 4000) {
      rm(list = ls(env), envir = env)
      list2env(before, env)
      next
    }
    kept <- c(kept, text)
    printed <- c(printed, output)
    done <- group
    fault <- found
    if (fault != "") break
  }
  program <- paste(kept, collapse = "\n")
  latent <<- character()
  if (grepl("if|for|while|switch|&&|[|][|]", program)) {
    sink(nullfile())
    setTimeLimit(cpu = 2, transient = TRUE)
    fault_of(parse(text = program), new.env(parent = prying))
    setTimeLimit()
    sink()
  }
  if (fault != "") {
    sink(nullfile())
    probe_parts(code, list2env(before, parent = packages))
    sink()
  }
  cat(program, paste(printed, collapse = ""), fault, latent, "\036", sep = "\037")
}

invisible(compiler::enableJIT(0))
for (line in readLines(commandArgs(TRUE)[1])) sift(line)
