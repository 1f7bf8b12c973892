//! Structs as lists, and slices of them as data frames.

use rshape::{Double, Error, MatrixOf, Record, Vector, VectorOf, name, r, r_fn, rows, vector};

#[derive(Record, Debug, PartialEq)]
struct Fit {
    beta: Vec<f64>,
    rss: f64,
}

#[derive(Record, Clone, Debug, PartialEq)]
struct Town {
    name: String,
    people: f64,
}

type Pair = Vector<Double, 2>;

r_fn! {
    fn least_squares<N, P>(x: &MatrixOf<Double, N, P>, y: &VectorOf<Double, N>) -> Fit {
        beta <- drop(solve(crossprod(x), crossprod(x, y)))
        list(rss = sum((y - x %*% beta)^2), beta = beta, left_out = 1)
    }

    fn spread(fit: &Fit, n: f64) -> f64 { fit$rss / (n - length(fit$beta)) }

    fn larger(towns: &[Town], limit: f64) -> Vec<Town> { subset(towns, people > limit) }

    #[proved]
    fn shares<const N: usize>(towns: &[Town; N]) -> Vector<Double, N> { towns$people / sum(towns$people) }

    fn first(towns: Vec<Town>) -> Result<Town, Error> { as.list(towns[1, ]) }

    fn swapped(pair: &Pair) -> Pair { rev(pair) }

    fn größe<Ä>(x: &VectorOf<Double, Ä>) -> VectorOf<Double, Ä> { x * Ä }
}

fn towns() -> [Town; 2] {
    [("Aby", 250.0), ("Bay", 750.0)].map(|(name, people)| Town { name: name.into(), people })
}

#[test]
fn a_struct_goes_in_and_comes_out() {
    let fit = least_squares(&rows([[1.0], [1.0]]), &vector([1.0, 3.0]));
    assert_eq!(fit, Fit { beta: vec![2.0], rss: 2.0 });
    assert_eq!(spread(&fit, 5.0), 0.5);
}

#[test]
fn a_slice_of_structs_is_a_data_frame() {
    assert_eq!(larger(&towns(), 500.0), towns()[1..]);
    assert_eq!(larger(&[], 0.0), []);
    assert_eq!(shares(&towns()), vector([0.25, 0.75]));
    assert_eq!(first(towns().to_vec()).unwrap(), towns()[0]);
}

#[test]
fn r_code_sees_the_fields() {
    let fit = r! { least_squares(cbind(c(1, 1)), c(1, 3)) };
    assert_eq!(fit.names(), Some(vec![Some("beta"), Some("rss")]));
    let rss: Vector<Double, 1> = fit.get::<name!(rss)>();
    assert_eq!(rss, vector([2.0]));

    let shares: Vector<Double, 3> = r! { shares(data.frame(id = 1:3, people = c(1L, 1L, 2L), name = "a")) };
    assert_eq!(shares, vector([0.25, 0.25, 0.5]));
}

#[test]
fn what_the_types_leave_open_is_checked() {
    let error = first(Vec::new()).unwrap_err();
    assert_eq!(error.message(), "the result: field `name`: it holds NA, which needs an `Option`");

    let unknown = r! { list(beta = 1) }.erase();
    let error = rshape::try_r! { spread(unknown, 2) }.unwrap_err();
    assert_eq!(error.message(), "argument 1: there is no field rss");
}

#[test]
fn an_alias_and_any_name_for_a_size_will_do() {
    assert_eq!(swapped(&vector([1.0, 2.0])), vector([2.0, 1.0]));
    assert_eq!(größe(&vector([1.0, 2.0])), vector([2.0, 4.0]));
}
