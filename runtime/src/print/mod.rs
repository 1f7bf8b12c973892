//! Values as R prints them.

mod array;
mod column;
mod factor;
mod frame;
mod list;
mod matrix;
pub mod number;
pub mod string;
mod value;
mod vector;

pub use column::{Column, Style};
pub use frame::headings_of;
pub use value::{Printed, render};

/// The width of a line.
const WIDTH: usize = 80;

/// R's `max.print`: the most cells that are shown.
const MAX_PRINT: usize = 99_999;
