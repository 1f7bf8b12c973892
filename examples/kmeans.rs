//! k-means, in everyday R. It prints what `Rscript examples/programs/kmeans.R` prints.

fn main() {
    rshape::include_r!("programs/kmeans.R");
}
