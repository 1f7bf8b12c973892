//! Each base function's rule against its kernel.

use rshape_conformance::grid::{self, Plan};
use std::env;
use std::process::Command;

const INNER: &str = "RSHAPE_GRID_INNER";

// It runs itself in a second process, because kernels print and warn past the test harness's capture.
#[test]
fn rules_agree_with_kernels() {
    if env::var_os(INNER).is_some() {
        let report = grid::compare(&Plan { seed: 0, density: 1, only: Vec::new() });
        assert!(report.disagreements.is_empty(), "{}", report.disagreements.join("\n"));
        return assert!(report.refused > 1000 && report.signatures > 2 * report.refused, "{report:?}");
    }
    let output = Command::new(env::current_exe().unwrap()).arg("--nocapture").env(INNER, "1").output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{:.4000}", said.rfind("panicked at").map_or(&*said, |start| &said[start..]));
}
