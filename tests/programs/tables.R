# Reading tables. `tables.out` is what Rscript prints for this file.
show <- function(d) {
  cat(nrow(d), "rows:", rownames(d), "\n")
  column <- function(name, x) cat(" ", name, class(x), ifelse(is.na(x), "NA", paste0("<", x, ">")), "\n")
  invisible(Map(column, names(d), d))
}
csv <- function(...) show(read.csv(...))

# Modes and NA.
csv(text = "a,b,c,d,e,f\nT,true, 1,1 ,,x\nFALSE,false,007,2,NA,\n,NA,-3,,,\"NA\"")
csv(text = "a,b,c,d,e,f,g\n0x1A,1e3,-inf,NaN,1L,2147483648,\" 2\"")
csv(text = "a,b\n-,NA\n1,2", na.strings = "-")
show(read.csv2(text = "a;b\n1,5;1.5"))
show(read.delim(text = "a\tb c\n\tx y"))
csv(text = "a,b,c,d\n01,2,10,x\n02,3,9,y", colClasses = c("character", "numeric", "factor", "NULL"))
csv(text = "a,b\n1,true", colClasses = c(b = "logical"))
csv(text = "a,b\nx,1", stringsAsFactor = TRUE)

# Names of columns and rows.
csv(text = "a,a,,1x,if,a.1, b c \n")
csv(text = " a b ,\" c\"\n1,2", check.names = FALSE)
csv(text = "a,b\nr,1,2\ns,3,4")
csv(text = "a,b\n5,1,2", row.names = NULL)
csv(text = "a,b\nx,05\ny,06", row.names = 2)
csv(text = "1,2", header = FALSE, col.names = c("p q", "r"))

# Quotes, white space, comments and empty rows.
csv(text = "a,b\n\"x,\n\"\"y\"\"\",2\n\n,\n  \n\"\"\nz,3")
csv(text = "a,b\n1, \"x,y\"\n2, z ")
csv(text = "a,b\n1, \" x\" \n2, z ", strip.white = TRUE)
csv(text = "a,b\n1,2\n\n3,4", blank.lines.skip = FALSE)
csv(text = c("title", "a,b", "1,2", "3,4"), skip = 1, nrows = 1)
csv(text = "a,b,c\n1\n2,x,3", fill = TRUE)
show(read.table(text = "# note\na  b\nr 'x y' 1 # more\ns \"p\\\"q\"\t2\nt it's 3"))
