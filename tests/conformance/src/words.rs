//! Comparing rshape's words for a fault with R's.

/// The two faults that rshape finds where R finds none.
const STRICTER: [&str; 2] = ["'data' is empty", "matrix needs exactly two dimensions"];

/// Where R's message goes on to what rshape's leaves out: an argument's number or class, the name of a routine inside R, or
/// advice.
const TAILS: [&str; 7] = [
    " applied to an object of class",
    ".\n  Use c()",
    " (arg ",
    " (see arg ",
    " in get1index",
    " in integerOneIndex",
    " in OneIndex",
];

/// Whether rshape's `words` are those of a rule that is stricter than R.
pub fn is_stricter(words: &str) -> bool {
    STRICTER.iter().any(|stricter| words.contains(stricter))
}

/// Whether rshape's `words` hold R's message `fault`.
pub fn says(words: &str, fault: &str) -> bool {
    // R chooses its quotation marks by the locale, and respaces the code that it quotes.
    let plain = |text: &str| text.replace(['‘', '’'], "'").replace(char::is_whitespace, "");
    // A type does not tell at which item `vapply` stops, and a message has no singular.
    let plain =
        |text: &str| plain(text).replace("X[[1]]", "X[[i]]").replace("1rows", "1row").replace("1items", "1item");
    let has = |part: &str| plain(words).contains(&plain(part));
    let headline = TAILS.iter().find_map(|tail| fault.split_once(tail)).map_or(fault, |(headline, _)| headline);
    let undefined = fault.strip_prefix("object '").and_then(|rest| rest.strip_suffix("' not found"));
    // R cuts long code short with four dots.
    headline.split(" ....").all(has)
        // In `r!` an undefined name is a Rust variable, and a type does not hold the name of a missing argument.
        || undefined.is_some_and(|name| has(&format!("cannot find value `{name}`")))
        || fault.ends_with("is missing, with no default") && has("argument is missing, with no default")
}

#[cfg(test)]
mod tests {
    use super::says;

    #[test]
    fn another_fault_is_not_the_same_words() {
        assert!(says("non-conformable arrays | 2 x 3 and 3 x 2", "non-conformable arrays"));
        assert!(!says("non-conformable arrays | 2 x 3 and 3 x 2", "non-conformable arguments"));
        assert!(says(
            "attempt to select less than one element",
            "attempt to select less than one element in get1index"
        ));
        assert!(!says(
            "attempt to select more than one element",
            "attempt to select less than one element in get1index"
        ));
        assert!(!says("cannot find value `y` in this scope", "object 'x' not found"));
    }
}
