//! What the pages show is what the files hold.

use rshape_docs_tests::markdown::{Block, blocks, marker, pages, root};
use std::path::PathBuf;
use std::{env, fs};

fn all_pages() -> Vec<PathBuf> {
    let readme = Some(root().join("README.md")).filter(|path| path.exists());
    pages(&root().join("docs")).into_iter().chain(readme).collect()
}

/// A snapshot's first error, without the notes on where the bound came from.
fn head(snapshot: &str) -> Vec<&str> {
    let is_aside = |line: &str| {
        line.is_empty()
            || ["note:", "help:"].iter().any(|word| line.starts_with(word))
            || ["= help:", "= note: this error originates"].iter().any(|words| line.trim().starts_with(words))
    };
    let mut lines: Vec<&str> = snapshot.lines().take_while(|line| !is_aside(line)).collect();
    lines.pop_if(|line| line.trim() == "|");
    lines
}

fn is_excerpt(shown: &[&str], file: &str) -> bool {
    let (shown, file): (Vec<_>, Vec<_>) =
        (shown.iter().map(|line| line.trim()).collect(), file.lines().map(str::trim).collect());
    !shown.is_empty() && file.windows(shown.len()).any(|lines| lines == shown)
}

/// The lines that the block should hold.
fn wanted(block: &Block, shown: &[&str]) -> Result<Vec<String>, String> {
    let lines = |lines: &[&str]| Ok(lines.iter().map(|&line| line.to_owned()).collect());
    let Some((kind, path)) = block.marker else {
        let is_skipped = |word: &str| ["ignore", "compile_fail"].contains(&word.trim());
        return match block.info {
            "" => Err("the fence names no language".into()),
            info if info.split(',').any(is_skipped) => Err("code that is no doctest needs a marker".into()),
            _ if shown.iter().any(|line| line.starts_with("error[E")) => Err("rustc's words need a marker".into()),
            _ => lines(shown),
        };
    };
    let file = fs::read_to_string(root().join(path)).map_err(|error| format!("cannot read {path}: {error}"))?;
    match kind {
        "file" => lines(&file.lines().collect::<Vec<_>>()),
        "head" => lines(&head(&file)),
        "excerpt" if is_excerpt(shown, &file) => lines(shown),
        "excerpt" => Err(format!("these lines are no longer in {path}")),
        _ => Err(format!("`{kind}` is no kind of marker")),
    }
}

#[test]
fn blocks_show_what_their_files_hold() {
    let (bless, mut problems) = (env::var_os("BLESS").is_some(), Vec::new());
    for page in all_pages() {
        let text = fs::read_to_string(&page).unwrap();
        let lines: Vec<&str> = text.lines().collect();
        let mut blessed: Vec<String> = lines.iter().map(|&line| line.to_owned()).collect();
        let mut complain = |line: usize, problem: &str| problems.push(format!("{}:{line}: {problem}", page.display()));
        for block in blocks(&lines).iter().rev() {
            let shown = &lines[block.body.clone()];
            match wanted(block, shown) {
                Ok(wanted) if bless => drop(blessed.splice(block.body.clone(), wanted)),
                Ok(wanted) if wanted != shown => complain(block.body.start, "stale; run this test with BLESS=1"),
                Ok(_) => {}
                Err(problem) => complain(block.body.start, &problem),
            }
        }
        for (index, line) in lines.iter().enumerate() {
            let is_ours = marker(line).is_some_and(|(kind, _)| ["file", "head", "excerpt"].contains(&kind));
            if is_ours && !lines.get(index + 1).is_some_and(|next| next.trim_start().starts_with("```")) {
                complain(index + 1, "no fence follows this marker");
            }
        }
        if blessed != lines {
            fs::write(&page, blessed.join("\n") + "\n").unwrap();
        }
    }
    assert!(problems.is_empty(), "{}", problems.join("\n"));
}

#[test]
fn the_summary_lists_every_page() {
    let docs = root().join("docs");
    let summary = fs::read_to_string(docs.join("SUMMARY.md")).unwrap();
    let names = pages(&docs).into_iter().map(|page| page.strip_prefix(&docs).unwrap().display().to_string());
    let is_listed = |name: &String| name == "SUMMARY.md" || summary.contains(&format!("({})", name.replace('\\', "/")));
    let missing: Vec<String> = names.filter(|name| !is_listed(name)).collect();
    assert!(missing.is_empty(), "docs/SUMMARY.md lacks {missing:?}");
}

#[test]
fn a_block_that_could_go_stale_is_refused() {
    let judge = |page: &str| {
        let lines: Vec<&str> = page.lines().collect();
        let block = blocks(&lines).remove(0);
        wanted(&block, &lines[block.body.clone()])
    };
    assert!(judge("```rust,ignore\nwrong\n```").unwrap_err().contains("needs a marker"));
    assert!(judge("```text\nerror[E0277]: typed in\n```").unwrap_err().contains("need a marker"));
    assert!(judge("<!-- excerpt: Cargo.toml -->\n```toml\n[absent]\n```").unwrap_err().contains("no longer"));
    assert_eq!(judge("<!-- excerpt: Cargo.toml -->\n```toml\n[workspace]\n```").unwrap(), ["[workspace]"]);
    assert_eq!(head("error: x\n  |\n1 | y\n  |\n  = help: z\nnote: w"), ["error: x", "  |", "1 | y"]);
}
