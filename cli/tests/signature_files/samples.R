# Arguments that fit a line, drawn at random.

pick <- function(choices) choices[[sample.int(length(choices), 1)]]
sometimes <- function(odds) runif(1) < odds
within_extent <- function(range) if (range[1] == range[2]) range[1] else min(range[2], pick(c(0, 1, 2, 3, 4, 12, 12)))

# Most functions want data of some kind: rising numbers below 1 suit nearly all, and `chol` also takes such a square.
draw_cells <- function(mode, extents) {
  count <- prod(extents)
  mode <- pick(switch(mode,
    Double = c("Double", "Double", "Integer"), Numeric = c("Double", "Double", "Integer", "Logical"),
    Any = c("Double", "Integer", "Logical", "Character"), mode
  ))
  x <- switch(mode,
    Double = sort(runif(count, 0.05, 0.95)), Integer = seq_len(count), Logical = seq_len(count) %% 3 != 2,
    Character = sprintf("a%d", seq_len(count))
  )
  if (length(extents) > 1) x <- array(x[sample.int(count)], extents)
  if (mode == "Double" && length(extents) == 2 && extents[1] == extents[2] && sometimes(0.7)) {
    x <- crossprod(x) + diag(extents[1])
  }
  if (count > 0 && sometimes(0.05)) x[1] <- NA
  if (length(extents) == 1 && sometimes(0.1)) names(x) <- sprintf("n%d", seq_len(count))
  x
}

draw <- function(form, rows = NULL) {
  if (is.null(rows) && !is.null(form$rows)) rows <- within_extent(form$rows)
  switch(form$kind,
    constant = form$value,
    either = draw(pick(form$choices), rows),
    absent = structure(list(), class = "absent"),
    unknown = draw_cells("Double", if (is.null(rows)) 3 else rows),
    factor = factor(seq_len(rows) %% 2),
    distances = dist(matrix(runif(rows * 6), rows)),
    items = lapply(seq_len(rows), function(index) draw(form$item)),
    cells = draw_cells(form$mode, {
      if (!is.null(rows)) rows
      else if (!is.null(form$in_all)) pick(list(form$in_all[1], c(form$in_all[1], 1)))
      else if (length(form$extents)) vapply(form$extents, within_extent, 0)
      else pick(list(0, 1, 1, 1, 2, 6, 12, c(1, 1), c(2, 3), c(3, 3), c(2, 1, 3)))
    }),
    columns = {
      extents <- vapply(form$extents, within_extent, 0)
      columns <- lapply(seq_len(extents[2]), function(index) {
        unname(draw(if (form$of_all || index == extents[2]) form$item else list(kind = "unknown"), extents[1]))
      })
      if (!form$of_all && extents[2] == 0) columns <- list(unname(draw(form$item, extents[1])))
      structure(columns, names = sprintf("v%d", seq_along(columns)), row.names = seq_len(extents[1]), class = "data.frame")
    },
    record = switch(names(form$fields)[1],
      qr = qr(draw(form$fields$qr)),
      order = hclust(dist(runif(form$fields$order$extents[[1]][1])))
    )
  )
}

# Values for the arguments of which a line asks nothing, by "function formal" or by formal. A function of the other
# arguments makes one that suits them.
bowl <- function(x, ...) sum((x - 0.3)^2)
examples <- list(
  x = quote(runif(12)), y = quote(runif(12)), pattern = "a", replacement = "b", old = "a", new = "b", table = "a1",
  set = 1:2, width = 2, fn = bowl, f = bowl, objective = bowl, interval = c(0, 1), size = 3, prob = 0.5, df = 20,
  df1 = 3, df2 = 4, shape = 2, shape1 = 2, shape2 = 3, lambda = 2, m = 3, n = 4, k = 3, nn = 2, bin = c(1, 3),
  vec = c(0.2, 0.5), msg1 = "a", msg2 = "b", "readLines con" = "lines.R", par = c(1, 2), side = 1, ref = 1,
  densfun = "normal", xlim = 0:1, ylim = 0:1, text = "a", x0 = 0, y0 = 0, x1 = 1, y1 = 1, xleft = 0, ybottom = 0,
  xright = 1, ytop = 1, w = 1, "abline h" = 0.5, "integrate f" = sin, "integrate lower" = 0, "integrate upper" = 1,
  "uniroot f" = function(x) x - 0.3, "hasName x" = list(a1 = 1), "dmultinom x" = 1:2, "dmultinom prob" = c(0.5, 0.5),
  "intToUtf8 x" = 65:66, "utf8ToInt x" = "ab", "rnbinom mu" = NULL, "tabulate bin" = c(1, 3), "lm.wfit w" = 1,
  prefix = "a", suffix = "a", "svd x" = diag(2), "optim par" = c(1, 2), "grepl x" = list("a", 1),
  Sigma = quote(diag(length(mu))), center = quote(rep(0, NCOL(x))), group = quote(seq_len(NROW(x)) %% 2)
)

# Such an argument is given if R has no default for it. One that is a switch or a choice is sometimes given too.
draw_free <- function(name, formal, default, others) {
  own <- paste(name, formal)
  if (own %in% names(examples) || identical(default, quote(expr = )) && formal %in% names(examples)) {
    value <- examples[[if (own %in% names(examples)) own else formal]]
    if (!is.null(value)) list(eval(value, others))
  } else if (identical(default, quote(expr = )) || !sometimes(0.15)) {
    NULL
  } else if (is.logical(default) && !is.na(default)) {
    list(!default)
  } else if (is.call(default) && identical(default[[1]], quote(c)) && is.character(default[[2]])) {
    list(pick(as.list(default)[-1]))
  }
}

draw_arguments <- function(name, defaults, stated) {
  arguments <- list()
  for (formal in names(Filter(Negate(is.null), stated))) {
    values <- lapply(seq_len(if (formal == "...") pick(1:2) else 1), function(index) draw(stated[[formal]]))
    if (formal != "...") names(values) <- formal
    arguments <- c(arguments, Filter(function(value) !inherits(value, "absent"), values))
  }
  free <- names(Filter(is.null, stated))
  if ("..." %in% free) free <- c(free, setdiff(names(defaults), names(stated)))
  for (formal in setdiff(intersect(free, names(defaults)), "...")) {
    arguments[formal] <- draw_free(name, formal, defaults[[formal]], arguments)
  }
  arguments
}
