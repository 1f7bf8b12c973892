//! What a type says of an R value: its mode, its shape, and what is known of its contents.

mod contents;
mod extent;
mod forget;
mod fraction;
mod glossary;
mod join;
mod mode;
mod objects;
mod shape;
mod sizes;
pub mod spell;
mod ty;
mod widen;

pub use contents::*;
pub use extent::*;
pub use forget::*;
pub use fraction::*;
pub use glossary::Glossary;
pub use join::*;
pub use mode::*;
pub use objects::*;
pub use shape::*;
pub use sizes::*;
pub use spell::SmallNumeral;
pub use ty::*;
pub use widen::*;
