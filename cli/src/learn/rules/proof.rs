//! The part of Rust in which a well-typed program is a proof.
//!
//! Code that panics or never ends has every type, so it would prove anything. There are too many ways to write such
//! code to list them. So this lists what is allowed: functions, closures, `let`, aliases, and structs that implement
//! `Family` or `Induction`, where each item uses only `proof.rs`, `lemmas.rs` and the items above it.

use super::tokens::{Token, items, texts};

/// Words that start a loop, leave safe Rust, or make a kind of item that a proof has no use for.
const BARRED: [&str; 13] =
    ["loop", "while", "unsafe", "extern", "const", "static", "async", "trait", "enum", "union", "mod", "use", "in"];

/// The punctuation of types, calls and closures. Without `.`, `!` and `[` there is no method, macro or index.
const MARKS: &str = "(){}<>,;:=-+&|'";

/// What may follow `::`: type arguments, and the associated types of `proof.rs`. None of them leads to a function.
const AFTER_COLONS: [&str; 7] = ["<", "At", "Claim", "Plus", "Times", "Pred", "IfZero"];

/// A sentence on the first thing in `answer` that a proof may not use. `given` is the exercise as it was handed out.
pub fn breach(answer: &[Token], given: &[Token]) -> Option<String> {
    let is_import = |item: &[Token]| matches!(texts(item)[..], ["use", ..] | ["pub", "mod", ..]);
    let imports: Vec<&[Token]> = items(given).filter(|item| is_import(item)).collect();
    let own: Vec<&[Token]> = items(answer).filter(|item| !imports.contains(item)).collect();
    let structs: Vec<&str> = own.iter().filter_map(|item| declared(item, &["struct"])).collect();
    let names: Vec<Option<&str>> = own.iter().map(|item| defined(item, &structs)).collect();
    own.iter().enumerate().find_map(|(index, item)| {
        let Some(name) = names[index] else {
            return Some(format!(
                "A proof may add only functions, aliases, structs, and impls of `Family` or `Induction` for its structs. \
                 This is none of them:\n\n    {} ...",
                texts(&item[..item.len().min(6)]).join(" ")
            ));
        };
        let fault = partial_step(item).or_else(|| circle(item, name, &names[index + 1..]))?;
        Some(format!("This is no proof yet: `{name}` {fault}."))
    })
}

/// The name that `item` declares, if it starts with one of `keywords`.
fn declared<'a>(item: &'a [Token], keywords: &[&str]) -> Option<&'a str> {
    match texts(item)[..] {
        ["pub", keyword, name, ..] | [keyword, name, ..] if keywords.contains(&keyword) => Some(name),
        _ => None,
    }
}

/// The name that `item` helps to define, if it is an item that a proof may have. An impl is a part of its struct.
fn defined<'a>(item: &'a [Token], structs: &[&str]) -> Option<&'a str> {
    let words = texts(item);
    if words.first() != Some(&"impl") {
        return declared(item, &["fn", "struct", "type"]);
    }
    match words.windows(3).find(|three| three[1] == "for")? {
        ["Family" | "Induction", _, name] if structs.contains(name) => Some(name),
        _ => None,
    }
}

/// What in `item` could panic or loop, or could reach code that does.
fn partial_step(item: &[Token]) -> Option<String> {
    let words = texts(item);
    // How deep its own `fn` and `type` lie. Any deeper would start an item that `circle` knows nothing of.
    let members = usize::from(words[0] == "impl");
    (0..words.len()).find_map(|at| {
        let word = words[at];
        let is_mark = word.len() == 1 && !word.starts_with(|first: char| first.is_alphanumeric() || first == '_');
        Some(match words[at..] {
            [_, "!", ..] if !is_mark => {
                format!("uses the macro `{word}!`. A macro can panic, and a panic has every type")
            }
            [".", name, ..] => {
                format!("uses `.{name}`. A method can panic, so a proof has none, and takes tuples apart with `let`")
            }
            _ if BARRED.contains(&word) => {
                format!("uses `{word}`. A proof must surely end, and may not get round the types")
            }
            // rustc takes some different spellings for one name.
            _ if is_mark && !MARKS.contains(word) || !word.is_ascii() => {
                format!("uses `{word}`, which a proof may not")
            }
            [":", ":", name, ..] if !AFTER_COLONS.contains(&name) => {
                format!("uses `::{name}`. A proof may call only what is in `proof.rs`, in `lemmas.rs` or above it")
            }
            ["Self", ":", ":", "At" | "Claim", ..] | ["fn", "(", ..] | ["impl", "Fn", ..] => return None,
            ["Self", ..] => "uses itself, as `Self`. The only recursion in a proof is the hypothesis of `step`".into(),
            ["fn" | "type" | "struct" | "impl", ..] if item[at].depth > members => {
                format!("has a `{word}` inside it. Move that above it")
            }
            _ => return None,
        })
    })
}

/// How `item`, a part of `name`, could take part in a recursion. `below` has the names of the items after it.
fn circle(item: &[Token], name: &str, below: &[Option<&str>]) -> Option<String> {
    let words = texts(item);
    if words.iter().filter(|word| **word == name).count() > 1 {
        return Some("uses itself. The only recursion in a proof is the hypothesis of `step`".into());
    }
    let later = words.iter().find(|word| **word != name && below.contains(&Some(**word)))?;
    Some(format!(
        "uses `{later}`, which is defined below it. Put each lemma above its uses, so that there is no circle"
    ))
}
