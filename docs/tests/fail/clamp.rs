fn main() {
    rshape::r! {
        clamp <- function(x) if (x < 0) 0 else x
        clamp(-1)
        clamp(c(-1, 2))
    };
}
