fn main() {
    rshape::with_r! { r!< c(1,2) + c(1,2,3) >; }
}
