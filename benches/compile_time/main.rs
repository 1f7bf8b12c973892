//! What rshape costs to compile, as ratios. Needs GNU time; the last row needs `Rscript`.
//!
//! `RSHAPE_RELEASED_TREE` may name a checkout of a release to compare with. The argument `release` gives only the
//! first row, and `cold` only the cold builds.

mod project;

use project::{Cost, Project, measure, median, median_pair};
use std::path::Path;
use std::process::Command;

/// `statements` lines of everyday R. Its vectors have about `side` cells, and its matrices `side` x `side`.
fn script(statements: usize, side: usize) -> String {
    let block = |k: usize| {
        // The lengths vary, so that rustc cannot answer every step from its cache.
        let n = side + k % 50;
        format!(
            "x <- seq_len({n}) / 2\nn <- length(x)\nd <- x[2:n] - x[-n]\nm <- matrix(x, n, n)\nm[1, ] <- x\n\
             p <- m %*% x\nz <- cbind(p, x)\nw <- colSums(z) * c(0.5, 1.5)\nx[1] <- sum(d)\ntotal <- total + sum(w) + x[1]\n"
        )
    };
    format!("let total = 0.0; let _ = rshape::r! {{\n{}total }};", (0..statements / 10).map(block).collect::<String>())
}

/// Functions, each with its signature and a call.
const SIGNED: [(&str, &str, &str, &str); 3] = [
    (
        "Ridge regression",
        "(x: double[n, p], y: double[n], k: double[1]) -> double[p]",
        "function(x, y, k) drop(solve(t(x) %*% x + k * diag(ncol(x)), t(x) %*% y))",
        "f(matrix(1:6 / 2, 3), c(1, 2, 3), 1)",
    ),
    (
        "A running sum by a loop",
        "(x: double[n]) -> double[n]",
        "function(x) { if (length(x) > 1) for (i in 2:length(x)) x[i] <- x[i] + x[i - 1]; x }",
        "f(c(1, 2, 3))",
    ),
    (
        "A product by two loops",
        "(a: double[n, p], x: double[p]) -> double[n]",
        "function(a, x) { y <- numeric(nrow(a)); for (i in 1:nrow(a)) for (j in 1:ncol(a)) y[i] <- y[i] + a[i, j] * x[j]; y }",
        "f(matrix(1:6 / 2, 3), c(1, 2))",
    ),
];

fn row(what: &str, cost: Cost, peer: Cost) {
    let (time, memory) = (cost.seconds / peer.seconds, cost.memory / peer.memory);
    println!("| {what} | {time:.2} | {memory:.2} | {:.2} s and {:.2} s |", cost.seconds, peer.seconds);
}

/// The rows for builds from nothing. The crates take turns, since a machine's speed drifts.
fn cold_builds(rshape: &Project, nalgebra: &Project, release: Option<&Project>) {
    let (mut over_nalgebra, mut over_release) = (Vec::new(), Vec::new());
    for _ in 0..3 {
        let (peer, own, released) = (nalgebra.cold_build(), rshape.cold_build(), release.map(Project::cold_build));
        eprintln!(
            "{:.1} s; nalgebra {:.1} s; release {:.1?} s",
            own.seconds,
            peer.seconds,
            released.map(|it| it.seconds)
        );
        over_nalgebra.push((own, peer));
        over_release.extend(released.map(|released| (own, released)));
    }
    for (whose, pairs) in [("nalgebra's", over_nalgebra), ("the release's", over_release)] {
        if !pairs.is_empty() {
            let (own, peer) = median_pair(pairs);
            row(&format!("Cold `cargo build`, over {whose}"), own, peer);
        }
    }
}

fn main() {
    // `cargo test --benches` runs this without the flag, and must not take minutes.
    if !std::env::args().any(|argument| argument == "--bench") {
        return;
    }
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the workspace is the parent");
    let at = |folder: &str, tree: &str| Project::new(folder, &format!("rshape = {{ path = {tree:?} }}"));
    let (rshape, nalgebra) = (at("rshape", &root.to_string_lossy()), Project::new("nalgebra", "nalgebra = \"0.35\""));
    let one_line = |code: &str| format!("let _ = rshape::r! {{ {code} }};");

    println!("| Measure | Time | Memory | Times |\n|---|--:|--:|---|");
    let release = std::env::var("RSHAPE_RELEASED_TREE").ok().map(|tree| at("release", &tree));
    let is_asked = |word: &str| std::env::args().any(|argument| argument == word);
    if let Some(release) = release.as_ref().filter(|_| !is_asked("cold")) {
        let (own, released) = rshape.check_beside(release, &script(200, 3));
        row("200 statements, over the release's", own, released);
    }
    if is_asked("release") {
        return;
    }
    cold_builds(&rshape, &nalgebra, release.as_ref());
    if is_asked("cold") {
        return;
    }
    row(
        "One shape error, over the same in nalgebra",
        rshape.check(&one_line("c(1, 2) + c(1, 2, 3)"), false),
        nalgebra.check("let _ = nalgebra::Vector2::new(1.0, 2.0) + nalgebra::Vector3::new(1.0, 2.0, 3.0);", false),
    );
    let [short, medium, long] = [20, 200, 2000].map(|statements| rshape.check(&script(statements, 3), true));
    row("200 statements, over 20", medium, short);
    row("2,000 statements, over 200", long, medium);
    row("200 statements on a million cells, over small shapes", rshape.check(&script(200, 1000), true), medium);

    let plain = rshape.check(&one_line("1 + 1"), true);
    let literal: Vec<String> = (0..1000).map(|cell| cell.to_string()).collect();
    row(
        "`c()` of 1,000 literals, over `1 + 1`",
        rshape.check(&one_line(&format!("c({})", literal.join(", "))), true),
        plain,
    );
    let nested = format!("f <- function(x) c(x, 1); {}1{}", "f(".repeat(50), ")".repeat(50));
    row("50 nested calls, over `1 + 1`", rshape.check(&one_line(&nested), true), plain);
    let levels: String = (1..=10).map(|k| format!("f{k} <- function(x) f{0}(f{0}(x + 1))\n", k - 1)).collect();
    let levels = format!("f0 <- function(x) x + 1\n{levels}f10(c(1, 2))");
    row(
        "Ten levels of functions that call the next twice, over `1 + 1`",
        rshape.check(&one_line(&levels), true),
        plain,
    );

    for (what, signature, function, call) in SIGNED {
        let [with, without] = [format!("# rshape: {signature}"), String::new()]
            .map(|comment| rshape.check(&one_line(&format!("r\"{comment}\nf <- {function}\n{call}\"")), true));
        row(&format!("{what} with a signature, over one call without"), with, without);
    }

    if Command::new("Rscript").arg("--version").output().is_ok() {
        let (target, mut build) = (root.join("target"), Command::new(env!("CARGO")));
        build
            .args(["build", "--quiet", "--release", "-p", "rshape-cli", "--target-dir"])
            .arg(&target)
            .current_dir(root);
        assert!(build.status().is_ok_and(|status| status.success()), "the command builds");
        let command = target.join("release/rshape");
        std::fs::write(rshape.0.join("fifteen.R"), include_str!("fifteen.R")).expect("the folder is writable");
        let run = |program: &str, arguments: &[&str]| {
            median(11, || {
                let (cost, succeeded) = measure(program, arguments, &rshape.0);
                assert!(succeeded, "{program} fails on fifteen.R");
                cost
            })
        };
        let check = run(&command.to_string_lossy(), &["check", "fifteen.R"]);
        row("Warm `rshape check` of 15 lines, over `Rscript`", check, run("Rscript", &["fifteen.R"]));
    }
}
