//! Both ways of installing, each used after its sources are gone.

use crate::support::{UNEVEN, answer};
use std::fs;
use std::path::Path;
use std::process::Command;

const VERSION: &str = env!("CARGO_PKG_VERSION");

/// Runs a command line that has no spaces within its words, and returns what it printed.
fn run(folder: &Path, line: &str, last: &[&str]) -> String {
    let mut words = line.split(' ');
    let mut command = Command::new(words.next().unwrap());
    command.args(words).args(last).current_dir(folder);
    // Both installs share the compiled dependencies.
    command.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("install"));
    answer(&mut command).says(0, "").stdout.clone()
}

/// Makes `checkout` a git repository of the workspace as it is now.
fn copy_workspace(checkout: &Path) {
    let workspace = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let names = run(workspace, "git ls-files -z --cached --others --exclude-standard", &[]);
    for name in names.split('\0').filter(|name| workspace.join(name).is_file()) {
        fs::create_dir_all(checkout.join(name).parent().unwrap()).unwrap();
        fs::copy(workspace.join(name), checkout.join(name)).unwrap();
    }
    #[cfg(unix)]
    std::os::unix::fs::symlink("../docs", checkout.join("cli/docs")).unwrap();
    run(checkout, "git init --quiet", &[]);
    run(checkout, "git add .", &[]);
    run(checkout, "git -c user.name=test -c user.email=test@example.invalid commit --quiet -m test", &[]);
}

#[test]
#[ignore = "takes minutes: it installs twice and builds the library twice"]
fn installed_from_git_or_from_packages_it_works_without_the_sources() {
    let scratch = tempfile::tempdir().unwrap();
    let (top, checkout, crates) = (scratch.path(), scratch.path().join("checkout"), scratch.path().join("crates"));
    copy_workspace(&checkout);
    run(top, "cargo install --debug --locked --root from-git --git", &[&format!("file://{}", checkout.display())]);

    run(&checkout, "cargo package --workspace --no-verify --target-dir ../crates", &[]);
    let mut install = format!("cargo install --debug --root ../from-packages --path rshape-cli-{VERSION}");
    for name in ["rshape", "rshape-macros", "rshape-runtime", "rshape-translate", "rshape-cli"] {
        run(&crates, &format!("tar -xzf package/{name}-{VERSION}.crate"), &[]);
        if name != "rshape-cli" {
            install += &format!(" --config patch.crates-io.{name}.path='{name}-{VERSION}'");
        }
    }
    fs::remove_dir_all(checkout).unwrap();
    run(&crates, &install, &[]);
    fs::remove_dir_all(crates).unwrap();

    for root in ["from-git", "from-packages"].map(|name| top.join(name)) {
        let rshape = |arguments: [&str; 3]| {
            let mut rshape = Command::new(root.join("bin/rshape"));
            // One of the two libraries is built as newer versions of Cargo do it, with no metadata in its `rlib`s.
            if root.ends_with("from-git") {
                rshape.env("RUSTC_BOOTSTRAP", "1").env("CARGO_UNSTABLE_NO_EMBED_METADATA", "true");
            }
            answer(rshape.args(arguments).env("RSHAPE_CACHE_DIR", root.join("cache")))
        };
        let cold = rshape(["check", "-e", "1:3 + 1:2"]);
        assert!(!cold.says(1, "building the library once").says(1, UNEVEN).stderr.contains("pinned"), "{cold:?}");
        let warm = rshape(["run", "-e", "1:4 + 1:2"]);
        assert_eq!((&*warm.stdout, &*warm.stderr), ("[1] 2 4 4 6\n", ""));
        rshape(["learn", "init", root.join("course").to_str().unwrap()]).says(0, "exercises are in");
        let mut learn = Command::new(root.join("bin/rshape"));
        learn.args(["learn", "check"]).env("RSHAPE_CACHE_DIR", root.join("cache")).current_dir(root.join("course"));
        answer(&mut learn).says(1, UNEVEN);
    }
}
