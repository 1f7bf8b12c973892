//! Values as R prints them.

pub mod number;
