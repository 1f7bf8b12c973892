//! The same functions as whole scripts: `rshape run`, compiling included, beside `Rscript`.

use super::{CONVOLUTION, EDIT_DISTANCE, FIB, HEAT, INSERTION_SORT, K_MEANS};
use std::path::Path;
use std::process::Command;
use std::time::{Instant, SystemTime};

/// Each function, with work that takes R a second or two.
const SCRIPTS: [(&str, &str); 6] = [
    (CONVOLUTION, "sum(convolve2(sin(1:200000), cos(1:100)))"),
    (FIB, "fib(30)"),
    (HEAT, "u <- matrix(sin(1:250000), 500); for (step in 1:20) u <- heat(u, 0.1); sum(u^2)"),
    (EDIT_DISTANCE, "edit_distance((1:2000 * 7) %% 26, (1:2000 * 11) %% 23)"),
    (INSERTION_SORT, "insertion_sort(sin(1:8000))[4000]"),
    (K_MEANS, "x <- matrix(sin(1:80000), ncol = 4); sum(k_means(x, x[1:8, ], 15)^2)"),
];

/// The median of three runs, in seconds, and what was printed.
fn time(command: &mut Command, file: &Path, script: &str) -> (f64, Vec<u8>) {
    let mut runs = [(); 3].map(|()| {
        // No two runs have the same code, so that none can use what an earlier one compiled.
        let stamp = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros();
        std::fs::write(file, format!("{script}\ninvisible('{stamp}')\n")).expect("the folder is writable");
        let (start, output) = (Instant::now(), command.output().expect("the program starts"));
        assert!(output.status.success(), "{command:?} fails: {}", String::from_utf8_lossy(&output.stderr));
        (start.elapsed().as_secs_f64(), output.stdout)
    });
    runs.sort_by(|one, other| one.0.total_cmp(&other.0));
    std::mem::take(&mut runs[1])
}

/// Prints the table, if R is installed and criterion's filter, if any, is `functions` or `scripts`.
pub fn whole_scripts() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let is_wanted = arguments.iter().all(|argument| ["--bench", "functions", "scripts"].contains(&argument.as_str()));
    // `cargo test --benches` runs this without the flag, and must not take minutes.
    let is_benchmark = arguments.iter().any(|argument| argument == "--bench");
    if !is_wanted || !is_benchmark || Command::new("Rscript").arg("--version").output().is_err() {
        return;
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the workspace is the parent");
    let (target, mut build) = (root.join("target"), Command::new(env!("CARGO")));
    build.args(["build", "--quiet", "--release", "-p", "rshape-cli", "--target-dir"]).arg(&target).current_dir(root);
    assert!(build.status().is_ok_and(|status| status.success()), "the command builds");

    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("script.R");
    println!("\n| Script | Time | Times |\n|---|--:|---|");
    for (function, work) in SCRIPTS {
        let script = format!("{function}{work}");
        let (own, printed) = time(Command::new(target.join("release/rshape")).arg("run").arg(&file), &file, &script);
        let (peer, expected) = time(Command::new("Rscript").arg(&file), &file, &script);
        assert_eq!(printed, expected, "rshape prints what R prints for `{work}`");
        println!("| `{work}` | {:.2} | {own:.2} s and {peer:.2} s |", own / peer);
    }
}
