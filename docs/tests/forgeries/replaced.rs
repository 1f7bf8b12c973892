// Changing the length under a name.
use rshape::existential::unpack;
use rshape::op;

#[allow(unused_mut)]
fn through_a_reference() {
    unpack((), vec![1, 2], |mut x| *x = vec![1, 2, 3].into());
}

fn by_a_function() {
    unpack((), vec![1, 1], |x| x.map(op::Unique).len());
}

fn by_recycling() {
    unpack((), vec![1, 2], |x| drop(x + [1, 2, 3, 4]));
}

fn main() {}
