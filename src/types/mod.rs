//! What a type says of an R value: its mode, its shape, and what is known of its contents.

mod contents;
mod extent;
mod join;
mod mode;
mod shape;
pub mod spell;
mod ty;
mod widen;

pub use contents::*;
pub use extent::*;
pub use join::*;
pub use mode::*;
pub use shape::*;
pub use ty::*;
pub use widen::*;
