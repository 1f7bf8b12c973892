//! A parcel of more than 2 kg costs 9, and any other 4. `fee` is right for one parcel, but here are three.
//!
//! Leave `fee` as it is, and call it on one parcel at a time.

use rshape::{Double, Vector, r};

pub fn fees(parcels: [f64; 3]) -> Vector<Double, 3> {
    r! {
        fee <- function(kg) if (kg > 2) 9 else 4
        sapply(parcels, fee)
    }
}
