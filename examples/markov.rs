//! A Markov chain, in everyday R. It prints what `Rscript examples/programs/markov.R` prints.

fn main() {
    rshape::include_r!("programs/markov.R");
}
