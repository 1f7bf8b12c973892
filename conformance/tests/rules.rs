//! Each base function's rule against its kernel.

use std::process::Command;

// In a process of its own, because kernels print and warn past the test harness's capture.
#[test]
fn rules_agree_with_kernels() {
    let output = Command::new(env!("CARGO_BIN_EXE_rshape-conformance")).args(["rules", "0", "1"]).output().unwrap();
    let (out, err) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    let findings: Vec<&str> = out.lines().filter(|line| line.starts_with("--- ") || line.starts_with("=== ")).collect();
    let panic = err.find("panicked").map_or("", |start| &err[start..]);
    assert!(output.status.success(), "{}\n{panic:.2000}", findings.join("\n"));
}
