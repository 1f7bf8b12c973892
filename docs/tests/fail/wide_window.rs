use rshape::{typenum::U4, vector};
use rshape_docs_tests::rolling::rolling_mean;

fn main() {
    rolling_mean(&vector([4.0, 6.0]), U4::new());
}
