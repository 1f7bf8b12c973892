//! What an answer may not use, and what it must hold. rustc checks an answer's types, but cannot say how it got them.

mod proof;
mod signature;
mod tokens;

use super::course::{Exercise, Rules};
use tokens::{read, texts};

/// Ways round the type checker, or round the check itself.
const ESCAPES: [&str; 8] = ["unsafe", "__private", "include", "include_r", "path", "cfg", "cfg_attr", "fs"];

/// Every way to give a value a more exact type by testing it at run time. Whatever an answer does with the failure,
/// be it `unwrap`, a `match` or a default, it has to start from one of these.
const CASTS: [&str; 13] = [
    "refine",
    "Refined",
    "check",
    "from_columns",
    "from_shape_fn",
    "try_from",
    "try_into",
    "r_into",
    "try_r_into",
    "from_r",
    "from_rows",
    "downcast",
    "Any",
];

/// A sentence on the first thing in `answer` that its exercise does not allow.
pub fn breach(exercise: &Exercise, answer: &str) -> Option<String> {
    let tokens = read(answer)?;
    let words = texts(&tokens);
    let used = |barred: &[&'static str]| barred.iter().copied().find(|word| words.contains(word));
    if exercise.rules == Rules::Proof {
        proof::breach(&tokens, &read(exercise.given())?)
    } else if let Some(word) = used(&ESCAPES) {
        Some(format!("Your file uses `{word}`, which can get round the check. No exercise needs it."))
    } else if exercise.rules == Rules::Casts {
        None
    } else if let Some(word) = used(&CASTS) {
        Some(format!("Your file uses `{word}`, which is a check at run time. Here the types must know before it runs."))
    } else if exercise.rules == Rules::Signature {
        signature::breach(&words)
    } else {
        used(&["r_fn"])
            .map(|_| "Your file uses `r_fn!`, which can check a type at run time. Do without it here.".into())
    }
}

/// Whether the rules could be applied to `answer`. If not, rustc nearly always has a better message.
pub fn is_readable(answer: &str) -> bool {
    read(answer).is_some()
}

/// The first piece of code that the exercise needs and `answer` lacks.
pub fn lack<'a>(exercise: &'a Exercise, answer: &str) -> Option<&'a str> {
    let whole = texts(&read(answer)?).concat();
    // A piece may leave a bracket open, so it is compared as text.
    exercise.needs.iter().map(String::as_str).find(|code| !whole.contains(&code.replace(' ', "")))
}

/// The public items of the exercise as it is given, of those that `statements` mention.
pub fn given_names(exercise: &Exercise, statements: &str) -> Vec<String> {
    let [given, statements] = [exercise.given(), statements].map(|source| read(source).unwrap_or_default());
    let mentioned = texts(&statements);
    let name = |item| match texts(item)[..] {
        ["pub", _, name, ..] if mentioned.contains(&name) => Some(name.to_owned()),
        _ => None,
    };
    tokens::items(&given).filter_map(name).collect()
}
