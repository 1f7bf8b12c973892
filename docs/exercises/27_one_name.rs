//! Opening two pairs gives two names, and nothing says that they are equal.
//!
//! Open one, and check the other vector against its length. Lengths that differ are an error, even if they recycle.

use rshape::existential::{Name, unpack};
use rshape::{Double, Error, VectorOf};

struct Items;
struct Prices;

pub fn costs(counts: Vec<f64>, prices: Vec<f64>) -> Result<VectorOf<Double>, Error> {
    unpack(Items, counts, |counts| {
        unpack(Prices, prices, |prices| Ok((counts * prices).pack()))
    })
}
