//! The faults of lists, data frames and factors.

rshape_macros::faults! {}
