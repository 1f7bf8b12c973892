//! Lists the kernel of each base function, in the order of `functions.txt`.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let functions = rshape_translate::base::all().iter();
    let rows: String =
        functions.map(|function| format!("r::builtin::<r::base::{}>(),", function.type_name())).collect();
    println!("cargo::rerun-if-changed=build.rs");
    fs::write(PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("kernels.rs"), format!("[{rows}]"))
}
