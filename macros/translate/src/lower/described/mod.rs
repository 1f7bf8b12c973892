//! What signature files describe: calls of functions that rshape does not have, their formulas, and data sets.

mod call;
mod formula;
mod names;
mod spell;

pub(super) use names::Sight;
