//! `pair_up` accepts the right lengths, but refuses the others in typenum's bits. Give it a verdict, so that an odd
//! length fails with the message "an odd number of cells cannot be paired".

use rshape::typenum::{U0, U2, Unsigned};
use std::ops::Rem;

pub fn pair_up<N: Unsigned + Rem<U2, Output = U0>>() -> usize {
    N::USIZE / 2
}
