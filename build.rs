//! Does nothing. Cargo starts with the crates that most others wait for, and this script is one more that waits for the
//! translator. That is the longest link in a first build, which is a tenth shorter if it starts early.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
}
