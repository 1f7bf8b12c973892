// says: lengths 3 and 2
use rshape::vector;
use rshape_suite_template::weigh;

fn main() {
    weigh(&vector([70.0, 80.0, 90.0]), &vector([1.0, 2.0]));
}
