//! The mended twin of each file in `fail/`.

use rshape::vector;
use rshape_suite_template::weigh;

#[test]
fn uneven_weights() {
    let weighed = weigh(&vector([70.0, 80.0, 90.0]), &vector([1.0, 2.0, 1.0]));
    assert_eq!(weighed.as_slice(), [70.0, 160.0, 90.0]);
}

#[test]
fn dropped_row() {
    let means = rshape::r! {
        marks <- matrix(c(70, 80, 90, 60), 2, 2)
        colMeans(marks[1, , drop = FALSE])
    };
    assert_eq!(means.as_slice(), [70.0, 90.0]);
}
