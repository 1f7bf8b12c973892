//! The faults of signatures.

rshape_macros::faults! {}
