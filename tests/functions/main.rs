//! `r_fn!` and `r_into!`: types that are stated rather than found.

mod calls_from_r;
mod entry;
mod formulas;
mod generic;
mod records;
mod stated;
