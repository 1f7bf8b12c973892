fn main() {
    rshape::r! {
        ages <- c(31, 45, "n/a")
        ages + 1
    };
}
