//! Two functions on typenum's numbers. `UTerm` is 0, and `UInt<High, Bit>` is `2 * High + Bit`.
//!
//! `Half` rounds down. `IsOdd` is the bit `B1` for an odd number, and `B0` for an even one.

use rshape::typenum::{B0, U3, U7, UInt, UTerm, assert_type_eq};

pub trait Split {
    type Half;
    type IsOdd;
}

impl Split for UTerm {
    type Half = UTerm;
    type IsOdd = B0;
}

impl<High, Bit> Split for UInt<High, Bit> {
    type Half = High;
    type IsOdd = Bit;
}

assert_type_eq!(<U7 as Split>::Half, U3);
