fn main() {
    rshape::r! {
        x <- c(3, 5, 9, 10)
        n <- length(x)
        x[2:n] - x[1:n]
    };
}
