//! A type for each base function, to name it in bounds and to call it with all of its arguments.
//!
//! See [`Operation`](crate::Operation) for the calls and [`Apply`](crate::Apply) for the bounds.

rshape_macros::base_operations!();
