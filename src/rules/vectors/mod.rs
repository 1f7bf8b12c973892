//! Rules for making, measuring and summarising vectors.

mod blank;
mod colon;
mod combine;
mod convert;
mod cumulative;
mod inspect;
mod names;
mod rep;
mod search;
mod seq;
mod slice;
mod statistics;
mod summary;
mod text;

pub use blank::*;
pub use colon::*;
pub use combine::*;
pub use convert::*;
pub use cumulative::*;
pub use inspect::*;
pub use names::*;
pub use rep::*;
pub use search::*;
pub use seq::*;
pub use slice::*;
pub use statistics::*;
pub use summary::*;
pub use text::*;
