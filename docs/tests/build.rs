//! Makes each page of the book the documentation of a module, so that its Rust blocks run as doctests.

#[allow(dead_code, reason = "the tests use the rest")]
#[path = "src/markdown.rs"]
mod markdown;

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let (docs, out) = (markdown::root().join("docs"), PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()));
    println!("cargo::rerun-if-changed={}", docs.display());
    let mut modules = String::new();
    // `cargo package --workspace` builds this crate away from the book.
    for page in if docs.is_dir() { markdown::pages(&docs) } else { Vec::new() } {
        let text = fs::read_to_string(&page)?;
        let mut lines: Vec<&str> = text.lines().collect();
        for block in markdown::blocks(&lines) {
            if block.marker.is_some() {
                // Blanked, not removed: a failure should name the page's own line.
                lines[block.body.start - 1..=block.body.end].fill("");
            }
        }
        let name = page.strip_prefix(&docs).unwrap_or(&page).with_extension("").display().to_string();
        let name = format!("docs_{}", name.to_lowercase().replace(|next: char| !next.is_ascii_alphanumeric(), "_"));
        fs::write(out.join(format!("{name}.md")), lines.join("\n"))?;
        modules += &format!("#[doc = include_str!(\"{name}.md\")]\nmod {name} {{}}\n");
    }
    let proofs = ["proof", "lemmas"].map(|name| (name, docs.join(format!("exercises/{name}.rs"))));
    let proofs = proofs.iter().filter(|(_, path)| path.exists());
    let allow = r#"#[allow(clippy::type_complexity, reason = "a theorem is stated in full")]"#;
    let proofs: String = proofs.map(|(name, path)| format!("{allow}\n#[path = {path:?}]\npub mod {name};\n")).collect();
    fs::write(out.join("proofs.rs"), proofs)?;
    fs::write(out.join("pages.rs"), modules)
}
