//! Looking a name up in a macro's glossary: see `faults/wording.rs`.

use crate::faults::{Quote, Quoted, Unquoted};
use crate::typelevel::*;

/// The strings of one macro's R code.
pub trait Glossary {
    /// Lists of pairs of a `Text` and its `Quoted` form. One long list would nest too deeply for rustc.
    type Pages;
}

// Plain Rust has no R code.
impl Glossary for () {
    type Pages = Nil;
}

term!([Parts] Quoted<Parts>, tag tag!(Quoted));
term!([] Unquoted, tag tag!(Unquoted));

type_fn! {
    /// What the pages have for `text`.
    fn LookedUp(text, pages) {
        Fold(pages, Unquoted, |so_far, page| Fold(page, so_far, |found, entry| {
            let Pair(key, quoted) = entry;
            if SameText(key, text) { quoted } else { found }
        }))
    }
}

impl<Bytes: Term, G: Glossary<Pages: Term>> Quote<G> for Text<Bytes> {
    type Quoted = LookedUp<Self, G::Pages>;
}

rshape_macros::function_numbers!();
