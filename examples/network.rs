//! A small neural network, in everyday R. It prints what `Rscript examples/programs/network.R` prints.

fn main() {
    rshape::include_r!("programs/network.R");
}
