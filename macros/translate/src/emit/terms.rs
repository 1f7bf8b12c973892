//! How numbers, lists and strings are spelled as types.

/// The largest number that typenum has a name for, with all those below it.
const MAX_NAMED: usize = 1024;

/// A natural number.
pub(super) fn natural(number: usize) -> String {
    match number {
        0..=MAX_NAMED => format!("r::U{number}"),
        _ => format!("r::UInt<{}, r::B{}>", natural(number / 2), number % 2),
    }
}

/// A list of types.
pub(super) fn list(items: impl IntoIterator<Item = String>) -> String {
    let heads: Vec<String> = items.into_iter().map(|item| format!("r::HCons<{item}, ")).collect();
    format!("{}r::HNil{}", heads.concat(), ">".repeat(heads.len()))
}

/// A string as a type.
pub(super) fn text(text: &str) -> String {
    format!("r::Text<{}>", list(text.bytes().map(|byte| format!("r::Byte<r::X{:X}, r::X{:X}>", byte / 16, byte % 16))))
}
