# Which potato yields most? The file is made-up data. Run this from the project's root.
plots <- read.csv("examples/data/harvest.csv", stringsAsFactors = TRUE, row.names = "plot")
names(plots)[2:3] <- c("area", "yield")

weighed <- plots[!is.na(plots$yield), c("variety", "area", "yield")]
weighed$density <- round(weighed$yield / weighed$area, 2)
print(weighed)

by_variety <- tapply(weighed$density, weighed$variety, mean)
print(round(by_variety, 2))
cat("best:", names(which.max(by_variety)), "\n")

# How sure is the overall mean? Resample the plots.
set.seed(7)
means <- replicate(1000, mean(sample(weighed$density, replace = TRUE)))
cat("kg per m2:", round(mean(weighed$density), 2), "with standard error", round(sd(means), 3), "\n")
