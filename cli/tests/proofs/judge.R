# Prints each verdict that R contradicts. A line of `verdicts` is a file, its verdict, and for a refuted one n, p and k.

source("common.R")

for (line in strsplit(readLines("verdicts"), " ")) {
  text <- readLines(line[1])
  f <- eval(str2lang(text[2]))
  stated <- strsplit(sub(".*-> double\\[(.*)\\] where.*", "\\1", text[1]), ", ")[[1]]
  conditions <- str2lang(gsub(",", " &&", sub(".* where ", "", text[1])))
  works <- function(n, p, k) identical(as.numeric(extents(f, n, p, k)), unname(stated_extents(stated, n, p, k)))
  if (line[2] == "proved") {
    all <- expand.grid(n = c(1:5, 11), p = c(1:5, 9), k = 1:5)
    all <- all[apply(all, 1, function(sizes) eval(conditions, as.list(sizes))), ]
    failing <- all[!mapply(works, all$n, all$p, all$k), ]
    if (nrow(failing)) cat("proved, but fails at", unlist(failing[1, ]), "\n", text[1], "\n", text[2], "\n")
  } else if (line[2] == "refuted") {
    at <- setNames(as.list(as.numeric(line[3:5])), c("n", "p", "k"))
    if (!eval(conditions, at) || all(replicate(20, do.call(works, at)))) {
      cat("refuted, but works at", unlist(at), "\n", text[1], "\n", text[2], "\n")
    }
  }
}
