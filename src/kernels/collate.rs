//! The order of strings.
//!
//! This is the order of an R built with ICU, in an English or `C.UTF-8` locale: Unicode's root collation. Letters decide
//! first, then accents, then case, with lower case first. It is exact for ASCII and for the Latin letters listed here;
//! other symbols stand before the digits, and other letters after `z`, by code point.

use std::cmp::Ordering;

/// ASCII's spaces and signs, in order.
const SIGNS: &str = "\t\n\x0b\x0c\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

/// Accented letters and their bases, one accent a row, in the order of the accents.
const ACCENTS: [(&str, &str); 14] = [
    ("áćéíĺńóŕśúýź", "aceilnorsuyz"),
    ("àèìòù", "aeiou"),
    ("ăĕğĭŏŭ", "aegiou"),
    ("âĉêĝĥîĵôŝûŵŷ", "aceghijosuwy"),
    ("čďěľňřšťž", "cdelnrstz"),
    ("åů", "au"),
    ("äëïöüÿ", "aeiouy"),
    ("őű", "ou"),
    ("ãĩñõũ", "ainou"),
    ("ċėġż", "cegz"),
    ("øłđħ", "oldh"),
    ("çģķļņŗşţ", "cgklnrst"),
    ("ąęįų", "aeiu"),
    ("āēīōū", "aeiou"),
];

/// The weights of one letter: itself, its accent and its case.
type Weights = [u32; 3];

/// Compares two strings.
pub fn collate(x: &str, y: &str) -> Ordering {
    let at = |level: usize| weights(x).map(|w| w[level]).cmp(weights(y).map(|w| w[level]));
    at(0).then_with(|| at(1)).then_with(|| at(2))
}

fn weights(text: &str) -> impl Iterator<Item = Weights> {
    text.chars().flat_map(letters).flatten()
}

/// A control character counts as no letter, and a ligature as two.
fn letters(c: char) -> [Option<Weights>; 2] {
    const LETTERS: u32 = 2 * char::MAX as u32;
    if !c.is_alphanumeric() {
        let rank = SIGNS.find(c).map(|rank| rank as u32).or((!c.is_control()).then_some(c as u32));
        return [rank.map(|rank| [rank, 0, 0]), None];
    }
    let letter = |base: char, accent: usize| Some([LETTERS + base as u32, accent as u32, c.is_uppercase().into()]);
    let ligature = |first: char, second: char| [letter(first, ACCENTS.len() + 1), letter(second, 0)];
    match c.to_lowercase().next().unwrap_or(c) {
        lower if lower.is_ascii() => [letter(lower, 0), None],
        'ß' => ligature('s', 's'),
        'æ' => ligature('a', 'e'),
        'œ' => ligature('o', 'e'),
        lower => {
            let accented = ACCENTS.iter().enumerate().find_map(|(accent, (marked, bases))| {
                letter(marked.chars().zip(bases.chars()).find(|pair| pair.0 == lower)?.1, accent + 1)
            });
            [accented.or(letter(lower, 0)), None]
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn words_sort_as_in_r() {
        let sorted = "_ × € 1 10 9 ab aB Ab ae æ af e E é É è ea éa eb f ø p ss ß st α Я 中";
        let mut words: Vec<&str> = sorted.split(' ').rev().collect();
        words.sort_by(|x, y| collate(x, y));
        assert_eq!(words.join(" "), sorted);
    }

    proptest! {
    #[test]
    fn only_equal_strings_tie(x in "[ -~éèßÆ]{0,3}", y in "[ -~éèßÆ]{0,3}") {
    prop_assert_eq!(collate(&x, &y).is_eq(), x == y);
    prop_assert_eq!(collate(&x, &y), collate(&y, &x).reverse());
    }
    }
}
