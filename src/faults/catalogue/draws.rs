//! The faults of random draws and data files.

rshape_macros::faults! {}
