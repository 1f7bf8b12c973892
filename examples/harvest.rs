//! A small analysis of a CSV file. From the project's root, it prints what `Rscript examples/programs/harvest.R` prints.

fn main() {
    rshape::include_r!("programs/harvest.R");
}
