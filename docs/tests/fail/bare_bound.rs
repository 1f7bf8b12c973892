use rshape::typenum::{U0, U2, U3};
use std::ops::Rem;

fn recycle<Long: Rem<Short, Output = U0>, Short>() {}

fn main() {
    recycle::<U3, U2>();
}
