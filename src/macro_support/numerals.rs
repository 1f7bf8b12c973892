//! Aliases that keep the types of `nat!` short.

use typenum::{B0, B1, UInt};

pub use crate::values::LargeNat;

/// The digit of `number` in base 1,024 that begins at bit `shift`. The highest, at 30, takes all that is left.
pub const fn digit(number: usize, shift: u32) -> usize {
    if shift < 30 { (number >> shift) % 1024 } else { number >> shift }
}

macro_rules! digits {
    ($($name:ident: $a:ident $b:ident $c:ident $d:ident;)*) => {$(
        /// `N` followed by one hexadecimal digit.
        pub type $name<N> = UInt<UInt<UInt<UInt<N, $a>, $b>, $c>, $d>;
    )*};
}

digits! {
    Hex0: B0 B0 B0 B0; Hex1: B0 B0 B0 B1; Hex2: B0 B0 B1 B0; Hex3: B0 B0 B1 B1;
    Hex4: B0 B1 B0 B0; Hex5: B0 B1 B0 B1; Hex6: B0 B1 B1 B0; Hex7: B0 B1 B1 B1;
    Hex8: B1 B0 B0 B0; Hex9: B1 B0 B0 B1; HexA: B1 B0 B1 B0; HexB: B1 B0 B1 B1;
    HexC: B1 B1 B0 B0; HexD: B1 B1 B0 B1; HexE: B1 B1 B1 B0; HexF: B1 B1 B1 B1;
}
