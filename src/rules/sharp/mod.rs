//! Knowledge that plain `r!` and the typed API do not hand to Rust.
//!
//! A Rust program may rely on `r! { seq(0, 1, by = 0.25) }` having an unknown length, so the base rules must go on
//! saying so. What is here enters only where the translator asks for it, in the pass that looks for faults.

mod edge;
mod name;
mod presume;
mod refine;

pub use edge::*;
pub use name::*;
pub use presume::*;
pub use refine::*;
