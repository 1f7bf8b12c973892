# Prints texts with R's trees for them, in the form of `show` in trees.rs.
# The texts are those in the file given, or else the R files and help examples of this installation.

plain <- function(text) {
  bytes <- as.integer(charToRaw(text))
  shown <- sprintf("<%02x>", bytes)
  graphic <- bytes > 32 & bytes < 127
  shown[graphic] <- intToUtf8(bytes[graphic], multiple = TRUE)
  paste(shown, collapse = "")
}

constant <- function(x) {
  if (is.null(x)) return("NULL")
  if (is.complex(x)) return("complex")
  if (identical(x, NaN)) return("NaN")
  if (is.na(x)) return(paste0("NA:", typeof(x)))
  if (is.character(x)) return(if (validUTF8(x)) paste0("'", plain(x), "'") else "bytes")
  if (is.logical(x)) return(as.character(x))
  if (is.integer(x)) return(sprintf("%dL", x))
  if (x == Inf) return("inf")
  if (x == floor(x) && x < 1e15) return(sprintf("%.0f", x))
  sub("e\\+?(-?)0*([0-9])", "e\\1\\2", sprintf("%.11e", x))
}

show <- function(x) {
  if (is.name(x)) return(plain(as.character(x)))
  if (!is.call(x)) return(constant(x))
  parts <- as.list(x)
  if (identical(parts[[1]], quote(`function`))) parts <- c(parts[1], as.list(parts[[2]]), parts[3])
  shown <- vapply(parts, show, "", USE.NAMES = FALSE)
  if (shown[1] == "=") shown[1] <- "<-"
  if (shown[1] %in% c("<-", "<<-") && is.character(parts[[2]])) shown[2] <- plain(parts[[2]])
  named <- which(nzchar(names(parts)))
  shown[named] <- paste0(vapply(names(parts)[named], plain, ""), "=", shown[named])
  paste0("(", paste(shown, collapse = " "), ")")
}

installed_texts <- function() {
  files <- list.files(c(R.home(), R.home("share")), "[.][Rr]$", recursive = TRUE, full.names = TRUE)
  pages <- unlist(lapply(rownames(installed.packages(.Library)), tools::Rd_db), recursive = FALSE)
  scripts <- c(lapply(files, readLines), lapply(pages, function(page) capture.output(tools::Rd2ex(page))))
  texts <- vapply(scripts, paste, "", collapse = "\n")
  texts[nzchar(texts) & validUTF8(texts)]
}

given <- commandArgs(trailingOnly = TRUE)
texts <- if (length(given)) strsplit(readChar(given, file.size(given)), "\x1e")[[1]] else installed_texts()
for (text in texts) {
  program <- tryCatch(suppressWarnings(parse(text = text, keep.source = FALSE)), error = function(error) NULL)
  trees <- if (is.null(program)) "refused" else paste(vapply(program, show, ""), collapse = "\n")
  cat(text, "\x1f", trees, "\x1e", sep = "")
}
