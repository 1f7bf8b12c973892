// One label on two lengths: the lifetimes still differ.
use rshape::existential::unpack;

fn main() {
    unpack((), vec![1, 2], |x| unpack((), vec![1, 2, 3], |y| (&x + &y).pack()));
}
