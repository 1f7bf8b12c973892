// A vector kept from one pass of a loop for the next.
use rshape::existential::unpack;

fn main() {
    let mut kept = None;
    for count in [2, 3] {
        unpack((), vec![1; count], |x| kept = Some(x));
    }
}
