fn main() {
    rshape::r! { c(1, 2) + c(1, 2, 3) };
}
