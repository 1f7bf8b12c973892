use rshape::typenum::{Sum, U2, U3, U6, assert_type_eq};

assert_type_eq!(Sum<U2, U3>, U6);

fn main() {}
