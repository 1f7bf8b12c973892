//! A quick batch of generated programs against live GNU R.

use rshape_conformance::programs::{self, Verdict};

#[test]
#[ignore = "needs Rscript"]
fn generated_programs_agree_with_r() {
    let comparisons = programs::compare(0..150);
    let with = |verdict: Verdict| comparisons.iter().filter(move |comparison| comparison.verdict == verdict);
    let wrong: Vec<String> = with(Verdict::Wrong).map(ToString::to_string).collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
    // A generator whose programs R threw away, or never refused, would pass whatever rshape did.
    assert!(with(Verdict::SameOutput).count() > 100 && with(Verdict::RefusedByRustc).count() > 4);
}
