use rshape::{Double, Matrix, r, try_r};

fn on_a_small_stack<T: Send + 'static>(work: fn() -> T) -> T {
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap()
}

#[test]
fn a_million_cells_fit_a_small_stack() {
    let total = on_a_small_stack(|| {
        let m: Matrix<Double, 1000, 1000> = r! { matrix(1, 1000, 1000) };
        let twice: Matrix<Double, 1000, 1000> = &m + r! { t(m) };
        r! { sum(twice) }.scalar()
    });
    assert_eq!(total, Some(2e6));
}

#[test]
fn recursion_goes_as_deep_as_in_r_and_then_stops() {
    let deep = on_a_small_stack(|| r! { f <- function(n) if (n == 0) 0 else 1 + f(n - 1); f(4000) }.to_string());
    assert_eq!(deep, "[1] 4000");
    let endless = on_a_small_stack(|| try_r! { f <- function(n) f(n + 1); f(1) }.unwrap_err());
    assert!(endless.message().contains("infinite recursion"));
}

#[test]
fn a_shape_too_large_to_count_is_an_error() {
    let n = 100_000;
    assert!(try_r! { matrix(0, n, n) }.unwrap_err().message().contains("cannot allocate"));
    assert!(try_r! { numeric(1e15) }.unwrap_err().message().contains("cannot allocate"));
}

#[test]
fn nat_writes_any_size() {
    use rshape::{nat, typenum::Unsigned};
    let written = [<nat!(0)>::U64, <nat!(1024)>::U64, <nat!(1025)>::U64, <nat!(0_999_999)>::U64];
    assert_eq!(written, [0, 1024, 1025, 999_999]);
    assert_eq!(<nat!(18364758544493064720)>::U64, 0xFEDC_BA98_7654_3210);
}

#[test]
fn a_range_that_leaves_the_integers_is_refused() {
    let errors = [try_r! { 2147483647:2147483648 }.err(), try_r! { for (i in 2147483647:2147483648) i }.err()];
    assert!(errors.iter().all(|error| error.as_ref().unwrap().message().contains("ends beyond them")));
}
