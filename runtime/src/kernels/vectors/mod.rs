//! Making, searching and summarising vectors.

pub mod blank;
pub mod combine;
pub mod convert;
pub mod cumulative;
mod directive;
pub mod inspect;
pub mod names;
pub mod rep;
pub mod search;
pub mod seq;
pub mod slice;
pub mod sort;
pub mod sprintf;
pub mod statistics;
pub mod summary;
pub mod text;
