//! The rules for a proof by `r_fn!`. Without `#[proved]`, what the types leave open is checked at run time, as by a cast.
//! With it, a body that never gives a result still fits every signature.

/// R's ways to give no result.
const EXITS: [&str; 5] = ["stop", "stopifnot", "while", "repeat", "Recall"];

/// A sentence on the first thing in `words` that would make the proof worth nothing.
pub fn breach(words: &[&str]) -> Option<String> {
    if words.contains(&"macro_rules") {
        return Some("Your file defines a macro, which could hide a function from the check.".into());
    }
    if let Some(word) = EXITS.iter().find(|word| words.contains(word)) {
        return Some(format!(
            "Your file uses `{word}`. A body that gives no result fits any type, and proves nothing."
        ));
    }
    let starts: Vec<usize> = (1..words.len()).filter(|&at| words[at - 1] == "fn").collect();
    starts.iter().enumerate().find_map(|(index, &at)| {
        let (name, before) = (words[at], &words[..at - 1]);
        let end = starts.get(index + 1).map_or(words.len(), |next| next - 1);
        let is_call = |part: &[&str]| part.windows(2).any(|pair| pair == [name, "("]);
        if !before.strip_suffix(&["pub"]).unwrap_or(before).ends_with(&["#", "[", "proved", "]"]) {
            Some(format!("`{name}` lacks `#[proved]`, so its type could be left to a check at run time."))
        } else if is_call(before) || is_call(&words[at + 1..end]) {
            Some(format!("`{name}` is called before its definition ends, so its proof could go in a circle."))
        } else {
            None
        }
    })
}
