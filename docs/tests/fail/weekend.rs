use rshape::r;

fn main() {
    let takings = r! {
        day <- 1:7
        sales <- c(10, 12, 11, 13, 15, 30, 28)
        sum(sales[day == c(6, 7)])
    };
    println!("{takings}");
}
