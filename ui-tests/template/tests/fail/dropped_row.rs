// says: 'x' must be an array of at least two dimensions
fn main() {
    rshape::r! {
        marks <- matrix(c(70, 80, 90, 60), 2, 2)
        colMeans(marks[1, ])
    };
}
