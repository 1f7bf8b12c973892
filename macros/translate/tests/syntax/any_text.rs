//! No text makes the parser panic, and every problem has a place in the text.

use proptest::prelude::*;
use rshape_translate::syntax::{Lines, parse};

const PIECES: &str = "x y f 1 2L .5 0x1 e 'a' \"b\" `c` NULL if else for in while repeat function \\ break ( ( ) ) { } [ [[ ] \
                      , ; + - * ^ : < == ! & || ~ ? = <- -> %in% |> $ :: \n \n";

/// Short runs of R's tokens, some of which are R.
pub fn token_soup() -> impl Strategy<Value = String> {
    let pieces: Vec<&str> = PIECES.split(' ').collect();
    prop::collection::vec(prop::sample::select(pieces), 1..9).prop_map(|pieces| pieces.join(" "))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn problems_lie_in_the_text(text in prop_oneof![any::<String>(), token_soup(), r#"[-"'`\\rxuU{}()0-9de.pL%é_|>\n#]{0,12}"#]) {
        if let Err(problem) = parse(&text) {
            prop_assert!(text.get(problem.place.start..problem.place.end).is_some());
            prop_assert!(Lines::new(&text).around(problem.place.start).end >= problem.place.start);
        }
    }
}
