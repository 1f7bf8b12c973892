//! The examples print what they should. The `.out` files of the R programs are Rscript's own output.

use std::process::Command;

/// What `example` prints. The test runs its own binary again, since a test cannot read what it prints itself.
fn output_of(test: &str, example: fn()) -> Option<String> {
    const MARK: &str = "\n=====\n";
    if std::env::var_os("RSHAPE_RUN_EXAMPLE").is_some() {
        print!("{MARK}");
        example();
        print!("{MARK}");
        return None;
    }
    let mut again = Command::new(std::env::current_exe().unwrap());
    let output = again.args([test, "--exact", "--nocapture"]).env("RSHAPE_RUN_EXAMPLE", "1").output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    Some(String::from_utf8(output.stdout).unwrap().split(MARK).nth(1).unwrap().to_owned())
}

macro_rules! programs {
    ($($name:ident $program:block $expected:literal)*) => {$(
        #[test]
        fn $name() {
            if let Some(output) = output_of(stringify!($name), || drop($program)) {
                assert_eq!(output, include_str!($expected));
            }
        }
    )*};
}

programs! {
    markov { rshape::include_r!("examples/programs/markov.R") } "../examples/programs/markov.out"
    kmeans { rshape::include_r!("examples/programs/kmeans.R") } "../examples/programs/kmeans.out"
    network { rshape::include_r!("examples/programs/network.R") } "../examples/programs/network.out"
    harvest { rshape::include_r!("examples/programs/harvest.R") } "../examples/programs/harvest.out"
    draws { rshape::include_r!("tests/programs/draws.R") } "programs/draws.out"
    tables { rshape::include_r!("tests/programs/tables.R") } "programs/tables.out"
}

#[path = "../examples/kalman.rs"]
#[allow(dead_code, reason = "its `main`")]
mod kalman;

#[test]
fn the_kalman_filter_agrees_with_r() {
    assert_eq!(kalman::track().state.to_string(), "[1] 4.035602 7.984632 1.007848 1.989726");
}

#[test]
fn a_kalman_step_allocates_nothing() {
    let (mut filter, z) = (kalman::track(), rshape::vector([5.0, 10.0]));
    assert_eq!(allocation_counter::measure(|| filter.step(&z)).count_total, 0);
}
