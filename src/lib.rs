//! R's vectors, arrays and matrices as dependent types.
#![allow(dead_code, unused_imports)]

mod faults;
mod kernels;
mod print;
mod storage;
