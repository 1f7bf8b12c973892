fn main() {
    rshape::r! {
        days <- data.frame(day = 1:4, price = c(10, 12, 9, 15))
        days$change <- diff(days$price)
    };
}
