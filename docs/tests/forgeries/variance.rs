// Subtyping must turn no name into another, in either direction.
use rshape::Integer;
use rshape::existential::{Length, Named};

fn shrink<'long: 'short, 'short>(x: Named<Integer, Length<'long, ()>>) -> Named<Integer, Length<'short, ()>> {
    x
}

fn grow<'long: 'short, 'short>(n: Length<'short, ()>) -> Length<'long, ()> {
    n
}

fn main() {}
