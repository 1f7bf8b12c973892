ones <- rep(1, 600)
sum(ones)
