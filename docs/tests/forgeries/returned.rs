// A name that outlives its scope, alone and inside a closure.
use rshape::existential::{Name, unpack};

fn alone() {
    unpack((), vec![1, 2], |x| x.length());
}

fn inside_a_closure() {
    unpack((), vec![1, 2], |x| Box::new(move || x.length().get()) as Box<dyn Fn() -> usize>);
}

fn main() {}
