#!/usr/bin/env Rscript
# Runs `rshape check` over the demos and help examples of this R, and asks R to confirm each rejection.
#
#   Rscript cli/scripts/check-shipped-r.R target/release/rshape
#
# Demos are read in place; examples are written to R's temporary folder. Only rejected scripts are run. A rejection is
# confirmed if R gives an error or a warning in the top-level statement that it points at.

shipped_scripts <- function() {
  folder <- file.path(tempdir(), "examples")
  dir.create(folder)
  packages <- rownames(installed.packages(.Library))
  by_package <- lapply(packages, function(package) {
    pages <- tools::Rd_db(package)
    files <- file.path(folder, sprintf("%s-%s.R", package, basename(sub("[.]Rd$", "", names(pages)))))
    Map(tools::Rd2ex, pages, files, MoreArgs = list(commentDonttest = TRUE))
    demos <- list.files(file.path(.Library, package, "demo"), "[.]R$", full.names = TRUE)
    files <- c(demos, files[file.exists(files)])
    setNames(rep(package, length(files)), files)
  })
  unlist(by_package)
}

# Runs a script as far as `line`, and prints what R says of the statement there.
replay <- function(file, package, line) {
  setwd(tempdir())
  library(package, character.only = TRUE)
  pdf(NULL)
  confirm <- function(condition) {
    message("R says: ", conditionMessage(condition))
    quit(status = 0)
  }
  statements <- tryCatch(parse(file, keep.source = TRUE), error = confirm)
  for (index in seq_along(statements)) {
    lines <- attr(statements, "srcref")[[index]][c(1, 3)]
    if (lines[1] > line) break
    run <- function() eval(statements[[index]], globalenv())
    if (lines[2] < line) try(run(), silent = TRUE) else tryCatch(run(), error = confirm, warning = confirm)
  }
}

# What R says of one `::error` line, or nothing if it has no complaint.
ask_r <- function(finding, scripts) {
  place <- regmatches(finding, regexec("^::error file=([^,]*),line=([0-9]+)", finding))[[1]]
  if (length(place) == 0) return(character())
  file <- URLdecode(place[2])
  calls <- regmatches(finding, gregexpr("(?<= on line )[0-9]+", finding, perl = TRUE))[[1]]
  this_script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
  arguments <- shQuote(c(this_script, "--replay", file, scripts[[file]], tail(c(place[3], calls), 1)))
  said <- suppressWarnings(system2("Rscript", arguments, stdout = TRUE, stderr = TRUE, timeout = 120))
  grep("^R says: ", said, value = TRUE)
}

check_all <- function(rshape) {
  scripts <- shipped_scripts()
  output <- suppressWarnings(system2(rshape, c("check", "--format=github", shQuote(names(scripts))), stdout = TRUE))
  summary <- tail(output, 1)
  if (!isTRUE(grepl("; checked [0-9]+ of", summary))) stop("rshape did not finish")
  unconfirmed <- 0
  for (finding in grep("^::error", output, value = TRUE)) {
    said <- ask_r(finding, scripts)
    unconfirmed <- unconfirmed + (length(said) == 0)
    cat(finding, "\n  ", c(said, "NOT CONFIRMED")[1], "\n", sep = "")
  }
  cat(summary, "\n", unconfirmed, " rejections that R does not confirm\n", sep = "")
  quit(status = as.integer(unconfirmed > 0))
}

local({
  given <- commandArgs(trailingOnly = TRUE)
  if (length(given) == 1) {
    check_all(given)
  } else if (identical(given[1], "--replay")) {
    replay(given[2], given[3], as.integer(given[4]))
  } else {
    stop("usage: check-shipped-r.R PATH-TO-RSHAPE")
  }
})
