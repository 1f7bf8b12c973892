//! Each base function's rule against its kernel.

use rshape_conformance::grid::{self, Operands, Plan, Report};
use std::process::Command;
use std::{env, thread};

const INNER: &str = "RSHAPE_GRID_INNER";

fn plan(operands: Operands) -> Plan {
    Plan { seed: 0, density: 1, only: Vec::new(), operands }
}

/// Has `check` look at the report.
fn on_the_grid(operands: Operands, check: impl FnOnce(Report)) {
    in_a_second_process(|| {
        let report = grid::compare(&plan(operands));
        assert!(report.disagreements.is_empty(), "{}", report.disagreements.join("\n"));
        check(report);
    });
}

/// The test runs itself again for `body`, because kernels print and warn past the test harness's capture.
fn in_a_second_process(body: impl FnOnce()) {
    if env::var_os(INNER).is_some() {
        return body();
    }
    let mut inner = Command::new(env::current_exe().unwrap());
    inner.args(["--nocapture", "--include-ignored", "--exact", thread::current().name().unwrap()]);
    let output = inner.env(INNER, "1").output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{:.4000}", said.rfind("panicked at").map_or(&*said, |start| &said[start..]));
    assert!(String::from_utf8_lossy(&output.stdout).contains(" 1 passed"), "the second process ran no test");
}

#[test]
fn rules_agree_with_kernels() {
    on_the_grid(Operands::Plain, |report| {
        assert!(report.refused > 400 && report.signatures > 2 * report.refused, "{report:?}")
    });
}

#[test]
fn rules_hold_for_lists_data_frames_and_factors() {
    on_the_grid(Operands::Objects, |report| assert!(report.refused > 100 && report.signatures > 800, "{report:?}"));
}

#[test]
#[ignore = "needs Rscript"]
fn rules_hold_for_foreign_operands() {
    on_the_grid(Operands::Foreign, |Report { signatures, doubts, .. }| {
        let wrong = grid::accepted_by_r(&doubts);
        assert!(wrong.is_empty(), "{}", wrong.join("\n"));
        assert!(signatures > 600 && doubts.len() > 10, "{signatures} signatures, {} doubts", doubts.len());
    });
}

#[test]
fn rules_on_variables_hold_for_numbers() {
    in_a_second_process(|| {
        let report = grid::variables::compare(&plan(Operands::Plain));
        assert!(report.disagreements.is_empty(), "{}", report.disagreements.join("\n"));
        assert!(report.signatures > 600 && report.decided > 100, "{report:?}");
    });
}
