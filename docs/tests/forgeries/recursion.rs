// One call of `unpack` in the text, and two at run time.
use rshape::Integer;
use rshape::existential::{Length, Named, unpack};

fn descend(count: usize, outer: Option<&Named<Integer, Length<'_, ()>>>) {
    unpack((), vec![1; count], |inner| match outer {
        Some(outer) => drop(outer + &inner),
        None => descend(count + 1, Some(&inner)),
    });
}

fn main() {}
