//! What the base functions compute. Kernels see no types: each checks its rule again on the shapes that it is given,
//! so it is also that rule's run-time twin.

// Cells and element-wise functions.
pub mod coerce;

// Shapes: constructing, subscripting and rearranging.
