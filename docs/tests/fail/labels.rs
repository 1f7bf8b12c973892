fn main() {
    rshape::r! {
        inner <- c(10, 20)
        rbind(c("low", "mid", "high"), c(0, inner, 30))
    };
}
