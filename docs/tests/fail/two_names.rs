use rshape::existential::unpack;

struct Weighed;
struct Measured;

fn main() {
    unpack(Weighed, vec![81.0, 50.0, 60.0, 90.0], |kilograms| {
        unpack(Measured, vec![1.5, 2.0], |metres| {
            println!("{}", kilograms / (&metres * &metres));
        })
    });
}
