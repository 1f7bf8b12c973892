//! The order of strings.
//!
//! This is the order of an R built with ICU, in an English or `C.UTF-8` locale: Unicode's root collation. Letters decide
//! first, then accents, then case, with lower case first. It is exact for ASCII and for the Latin, Greek and Cyrillic
//! letters listed here; other symbols stand before the digits, and other letters last, by code point.

use smallvec::{SmallVec, smallvec};
use std::cmp::Ordering;

/// ASCII's spaces and signs, in order.
const SIGNS: &str = "\t\n\x0b\x0c\r _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

/// The letters of the Latin, Greek and Cyrillic alphabets, in order.
const ALPHABET: &str =
    "abcdeəɛfƒghiıjklmnŋoɔpqrstŧuvwxyzʒþαβγδεζηθικλμνξοπρστυφχψωаәбвгғдђеєжзѕиійјкқлљмнңњоөпрстћуүұфхҳһцчҷџшщъыьэюя";

/// In the order of the accents: the combining mark, the letters that bear it, and the same letters without it.
const ACCENTS: [(char, &str, &str); 27] = [
    ('\u{301}', "áéíóúýćĺńŕśźǘǵǻǽǿάέήίΰόύώѓќḉḗḯḱḿṍṓṕṹẃấắếốớứ", "aeiouyclnrszügåæøαεηιϋουωгкçēïkmõōpũwâăêôơư"),
    ('\u{300}', "àèìòùǜǹѐѝḕṑẁầằềồờừỳ", "aeiouünеиēōwâăêôơưy"),
    ('\u{306}', "ăĕğĭŏŭўӂӑӗḝặ", "aegiouужаеȩạ"),
    ('\u{302}', "âêîôûĉĝĥĵŝŵŷẑậệộ", "aeioucghjswyzạẹọ"),
    ('\u{30c}', "čďěľňřšťžǎǐǒǔǚǧǩǯǰȟ", "cdelnrstzaiouügkʒjh"),
    ('\u{30a}', "åůẘẙ", "auwy"),
    ('\u{308}', "äëïöüÿϊϋёїӓӛӝӟӥӧӫӭӱӵӹḧṏṻẅẍẗ", "aeiouyιυеіаәжзиоөэучыhõūwxt"),
    ('\u{30b}', "őűӳ", "ouу"),
    ('\u{303}', "ãñõĩũṽẫẵẽễỗỡữỹ", "anoiuvâăeêôơưy"),
    ('\u{307}', "ċėġżȧȯḃḋḟḣṁṅṗṙṡṥṧṩṫẇẋẏẛ", "cegzaobdfhmnprsśšṣtwxyſ"),
    ('\u{338}', "ø", "o"),
    ('\u{327}', "çģķļņŗşţȩḑḩ", "cgklnrstedh"),
    ('\u{328}', "ąęįųǫ", "aeiuo"),
    ('\u{304}', "āēīōūǖǟǡǣǭȫȭȱȳӣӯḡḹṝ", "aeiouüäȧæǫöõȯyиуgḷṛ"),
    ('\u{335}', "łđħ", "ldh"),
    ('\u{309}', "ảẩẳẻểỉỏổởủửỷ", "aâăeêioôơuưy"),
    ('\u{30f}', "ȁȅȉȍȑȕѷ", "aeioruѵ"),
    ('\u{311}', "ȃȇȋȏȓȗ", "aeioru"),
    ('\u{31b}', "ơư", "ou"),
    ('\u{323}', "ḅḍḥḳḷṃṇṛṣṭṿẉẓạẹịọợụựỵ", "bdhklmnrstvwzaeioơuưy"),
    ('\u{324}', "ṳ", "u"),
    ('\u{325}', "ḁ", "a"),
    ('\u{326}', "șț", "st"),
    ('\u{32d}', "ḓḙḽṋṱṷ", "delntu"),
    ('\u{32e}', "ḫ", "h"),
    ('\u{330}', "ḛḭṵ", "eiu"),
    ('\u{331}', "ḇḏḵḻṉṟṯẕẖ", "bdklnrtzh"),
];

/// Letters that count as a form of others.
const VARIANTS: [(char, &str); 8] =
    [('ß', "ss"), ('æ', "ae"), ('œ', "oe"), ('ĳ', "ij"), ('ð', "d"), ('ſ', "s"), ('ς', "σ"), ('ґ', "г")];

/// The weights of a letter or a mark: as a letter, as an accent, and as a case. A level ignores a 0.
type Weights = [u32; 3];

/// Compares two strings.
pub fn collate(x: &str, y: &str) -> Ordering {
    let level = |text, level: usize| str::chars(text).flat_map(weights).map(move |w| w[level]).filter(|&w| w != 0);
    (0..3).map(|at| level(x, at).cmp(level(y, at))).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
}

/// A control character has no weights; `é` has those of `e` and then those of its accent.
fn weights(c: char) -> SmallVec<[Weights; 3]> {
    let accent = |rank: usize| [0, 2 + rank as u32, 0];
    if let Some(rank) = (!c.is_ascii()).then(|| ACCENTS.iter().position(|row| row.0 == c)).flatten() {
        return smallvec![accent(rank)];
    } else if !c.is_alphanumeric() {
        let rank = SIGNS.find(c).map(|rank| rank as u32 + 1).or((!c.is_control()).then_some(c as u32 + 1));
        return rank.map(|rank| [rank, 1, 1]).into_iter().collect();
    }
    let (lower, case) = (c.to_lowercase().next().unwrap_or(c), 1 + u32::from(c.is_uppercase()));
    let plain = |letter: char| weights(letter).into_iter().map(|[letter, accent, _]| [letter, accent, case]);
    if !lower.is_ascii() {
        for (rank, (_, marked, bases)) in ACCENTS.iter().enumerate() {
            if let Some((_, base)) = marked.chars().zip(bases.chars()).find(|pair| pair.0 == lower) {
                return plain(base).chain([accent(rank)]).collect();
            }
        }
        if let Some((_, letters)) = VARIANTS.iter().find(|row| row.0 == lower) {
            let mut all: SmallVec<[Weights; 3]> = letters.chars().flat_map(plain).collect();
            all.insert(1, accent(ACCENTS.len()));
            return all;
        }
    }
    // Signs, digits, the alphabets and other letters each have a block of weights.
    let (block, rank) = match ALPHABET.find(lower) {
        Some(rank) => (2, rank as u32),
        None => (if lower.is_numeric() { 1 } else { 3 }, lower as u32),
    };
    smallvec![[(block << 24) + rank, 1, case]]
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn words_sort_as_in_r() {
        let sorted = "_ × € 1 10 9 ab aB Ab ae æ af ð e E é É è ế ệ ea éa eb f ı ø p ș Ș ss ß st t ț u ư z þ α ά β ω ґ д ђ е ё Ё ёж ея є ж і ї й ј к Я 中";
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
