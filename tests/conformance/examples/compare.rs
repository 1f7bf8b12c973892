//! Runs the comparisons at any size. `docs/testing.md` shows how.
//!
//! It is an example so that the command is the workspace's only binary, which `cargo install --git` then finds unasked.

use rshape_conformance::grid::{self, Operands, Plan};
use rshape_conformance::programs::{self, Verdict};
use std::collections::BTreeMap;
use std::process::ExitCode;

const USAGE: &str = "usage: compare programs FIRST_SEED COUNT [--all]
       compare rules SEED DENSITY [FUNCTION...]
       compare variables SEED DENSITY [FUNCTION...]
       compare objects SEED DENSITY [FUNCTION...]
       compare foreign SEED DENSITY [FUNCTION...]";

/// How many programs go into one crate.
const BATCH: u64 = 500;

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let number = |place: usize| arguments.get(place)?.parse::<u32>().ok();
    let wrong = match (arguments.first().map(String::as_str), number(1), number(2), arguments.get(3..)) {
        (Some("programs"), Some(first), Some(count), Some(rest)) if rest.is_empty() || rest == ["--all"] => {
            compare_programs(first.into(), count.into(), !rest.is_empty())
        }
        (Some(kind @ ("rules" | "variables" | "objects" | "foreign")), Some(seed), Some(density), Some(only)) => {
            let (seed, density) = (seed.into(), density as usize);
            let operands = match kind {
                "objects" => Operands::Objects,
                "foreign" => Operands::Foreign,
                _ => Operands::Plain,
            };
            let plan = Plan { seed, density, only: only.to_vec(), operands };
            show(if kind == "variables" { grid::variables::compare(&plan) } else { grid::compare(&plan) }, &plan)
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    ExitCode::from(u8::from(wrong))
}

/// Prints running totals after each batch, so that a run that was stopped can go on from the next seed.
fn compare_programs(first: u64, count: u64, show_all: bool) -> bool {
    let mut totals: BTreeMap<Verdict, usize> = BTreeMap::new();
    for start in (first..first + count).step_by(BATCH as usize) {
        let end = (start + BATCH).min(first + count);
        for found in programs::compare(start..end) {
            *totals.entry(found.verdict).or_default() += 1;
            if show_all || found.verdict == Verdict::Wrong {
                println!("{found}");
            }
        }
        println!("=== seeds {first} to {}: {totals:?}", end - 1);
    }
    totals.contains_key(&Verdict::Wrong)
}

fn show(report: grid::Report, plan: &Plan) -> bool {
    let grid::Report { signatures, refused, decided, mut disagreements, doubts } = report;
    if plan.operands == Operands::Foreign {
        disagreements.extend(grid::accepted_by_r(&doubts));
    }
    println!();
    disagreements.iter().for_each(|disagreement| println!("--- {disagreement}"));
    println!(
        "=== {signatures} signatures, {refused} refused, {decided} decided, {} disagreements",
        disagreements.len()
    );
    signatures == 0 || !disagreements.is_empty()
}
