//! Lists and data frames on the Rust side.

use rshape::{Double, Integer, Matrix, Record, Vector, VectorOf, name, r};

#[derive(Record, Debug, PartialEq)]
struct Town {
    r#type: String,
    #[record(name = "people.2020")]
    people: Option<f64>,
    pub(crate) id: i32,
}

#[derive(Record, Debug, PartialEq)]
struct Fit {
    beta: [f64; 2],
    covariance: Matrix<Double, 2, 2>,
    used: Vec<bool>,
    town: Town,
}

#[test]
fn a_field_comes_out_in_its_own_type() {
    let fit = r! { list(beta = c(1, 2), inner = list(n = 1:3)) };
    let beta: Vector<Double, 2> = fit.get::<name!(beta)>();
    let n: Vector<Integer, 3> = fit.get::<name!("inner")>().get::<name!(n)>();
    assert_eq!((beta.as_slice(), n.as_slice()), (&[1.0, 2.0][..], &[1, 2, 3][..]));
    let again: Vector<Double, 2> = r! { fit$beta * 2 };
    assert_eq!(again.as_slice(), [2.0, 4.0]);

    let rows: Vec<Vector<Integer, 2>> = r! { lapply(1:2, function(i) i * 1:2) }.items().collect();
    assert_eq!(rows[1].as_slice(), [2, 4]);
}

#[test]
fn a_struct_goes_in_and_comes_out() {
    let town = || Town { r#type: "port".into(), people: None, id: 1 };
    let fit = Fit { beta: [1.0, 2.0], covariance: r! { diag(2) }, used: vec![true], town: town() };
    let product: Matrix<Double, 2, 1> = r! { fit$covariance %*% fit$beta };
    assert_eq!(product.as_slice(), [1.0, 2.0]);
    assert_eq!(Fit::from_r(&r! { fit$extra <- 1; fit }).unwrap(), fit);

    let towns = Town::data_frame(&[town()]);
    assert_eq!(towns.to_string(), "  type people.2020 id\n1 port          NA  1");
    let ids: VectorOf<Integer> = towns.get::<name!(id)>();
    assert_eq!(ids.as_slice(), [1]);
    assert_eq!(Town::from_rows(&r! { towns$type <- factor(towns$type); towns }).unwrap(), [town()]);
    assert_eq!(Town::data_frame(&[]).get::<name!("people.2020")>().to_string(), "numeric(0)");
}

#[test]
fn what_only_a_run_can_tell_names_the_row_and_the_field() {
    let towns = r! { data.frame(type = "port", people.2020 = 1, id = c(1L, NA)) };
    assert_eq!(
        Town::from_rows(&towns).unwrap_err().message(),
        "row 2: field `id`: it holds NA, which needs an `Option`"
    );
    assert_eq!(Town::from_r(&r! { list(a = 1) }.erase()).unwrap_err().message(), "there is no field type");
    let factor = r! { factor("a") }.erase();
    assert!(factor.refine::<Vector<Integer, 1>>().is_err());
}
