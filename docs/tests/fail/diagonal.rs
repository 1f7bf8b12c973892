fn main() {
    rshape::r! {
        variances <- c(3)
        diag(variances) %*% matrix(1, 1, 4)
    };
}
