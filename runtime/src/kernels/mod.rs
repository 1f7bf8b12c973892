//! What the base functions compute. Kernels see no types: each checks its rule again on the shapes that it is given,
//! so it is also that rule's run-time twin, and stands at the same path as the rule does under `rules`.

pub mod common;
pub mod control;
pub mod draws;
pub mod elementwise;
pub mod files;
pub mod functions;
pub mod matrices;
pub mod objects;
pub mod subscripts;
#[cfg(test)]
mod tests;
pub mod vectors;
