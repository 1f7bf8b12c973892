//! `pair_up` accepts the right lengths, but refuses the others in typenum's bits. Give it a verdict, so that an odd
//! length fails with the message "an odd number of cells cannot be paired".

use rshape::typenum::{B0, B1, UInt, UTerm, Unsigned};

pub struct Fine;
pub struct Odd;

pub trait Judge {
    type Verdict;
}

impl Judge for UTerm {
    type Verdict = Fine;
}

impl<High> Judge for UInt<High, B0> {
    type Verdict = Fine;
}

impl<High> Judge for UInt<High, B1> {
    type Verdict = Odd;
}

#[diagnostic::on_unimplemented(message = "an odd number of cells cannot be paired")]
pub trait Holds {}
impl Holds for Fine {}

pub fn pair_up<N: Unsigned + Judge<Verdict: Holds>>() -> usize {
    N::USIZE / 2
}
