//! Lists, data frames, factors and names. Each expected text is that of GNU R 4.2.2.

mod limits;
mod records;
mod types;
