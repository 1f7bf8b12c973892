//! Every fault that a rule can find, with the words that both rustc and the run-time check use.
//!
//! An entry reads `Name(values) in "entry of the error index": "R's headline", "label";`. A value is a number unless
//! it is marked `mode`.

mod atomic;
mod described;
mod draws;
mod objects;
mod signatures;

pub use {atomic::*, described::*, draws::*, objects::*, signatures::*};

/// Every fault, with its words.
pub fn catalogue() -> impl Iterator<Item = &'static super::Entry> {
    [atomic::ENTRIES, objects::ENTRIES, draws::ENTRIES, signatures::ENTRIES, described::ENTRIES].into_iter().flatten()
}
