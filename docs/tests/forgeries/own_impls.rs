// Adding to what the library trusts.
use rshape::existential::{Alongside, KeepsLength, Length, Name};

#[derive(Clone, Copy)]
struct Forged(usize);

impl Name for Forged {
    fn get(self) -> usize {
        self.0
    }
}

struct Mine;

impl Alongside<Length<'_, Mine>> for Vec<i32> {}

impl KeepsLength for rshape::op::Unique {}

fn main() {}
