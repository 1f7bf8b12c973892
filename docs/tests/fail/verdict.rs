use rshape::typenum::{Mod, U0, U2, U3, U4, UInt};
use std::ops::Rem;

struct Fine;
struct Uneven;

// A total function, from a remainder to a verdict.
trait Judge {
    type Verdict;
}
impl Judge for U0 {
    type Verdict = Fine;
}
impl<High, Low> Judge for UInt<High, Low> {
    type Verdict = Uneven;
}

// The one proposition that can fail, with the words for when it does.
#[diagnostic::on_unimplemented(message = "the longer length is not a multiple of the shorter", label = "uneven")]
trait Holds {}
impl Holds for Fine {}

fn recycle<Long: Rem<Short>, Short>()
where
    Mod<Long, Short>: Judge<Verdict: Holds>,
{
}

fn main() {
    recycle::<U4, U2>();
    recycle::<U3, U2>();
}
