//! The parser: its trees, its refusals, its limits, and its agreement with R.

mod against_r;
mod any_text;
mod refusals;
mod trees;
