// `Any` cannot see lifetimes, so it must not accept a named vector.
use rshape::existential::unpack;
use std::any::Any;

fn main() {
    unpack((), vec![1, 2], |x| Box::new(x) as Box<dyn Any>);
}
