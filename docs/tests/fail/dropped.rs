fn main() {
    rshape::r! {
        scores <- matrix(1:6, 2, 3)
        rowSums(scores[1, ])
    };
}
