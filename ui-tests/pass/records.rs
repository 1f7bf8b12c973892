//! The mended twins for `records`.

use rshape::r;

#[test]
fn missing_field_in_rust() {
    let fit = r! { list(beta = c(1, 2), rss = 3) };
    assert_eq!(fit.get::<rshape::name!(beta)>().as_slice(), [1.0, 2.0]);
}

#[test]
fn field_mode_in_rust() {
    #[derive(rshape::Record)]
    struct Fit {
        beta: [f64; 2],
    }
    let fit = <Fit as rshape::Record>::from_r(&r! { list(beta = c(1, 2)) });
    assert_eq!(fit.unwrap().beta, [1.0, 2.0]);
}

#[test]
fn field_rank_in_rust() {
    #[derive(rshape::Record)]
    struct Fit {
        beta: [f64; 2],
    }
    let fit = <Fit as rshape::Record>::from_r(&r! { list(beta = c(1, 2)) });
    assert_eq!(fit.unwrap().beta, [1.0, 2.0]);
}

#[test]
fn field_length_in_rust() {
    #[derive(rshape::Record)]
    struct Fit {
        beta: [f64; 2],
    }
    let fit = <Fit as rshape::Record>::from_r(&r! { list(beta = c(1, 2)) });
    assert_eq!(fit.unwrap().beta, [1.0, 2.0]);
}

#[test]
fn stated_field_in_r() {
    let value = r! {
        # rshape: (d: data.frame(x: double)[n]) -> double[n]
        twice <- function(d) 2 * d$x
        twice(data.frame(x = c(1, 2)))
    };
    assert_eq!(value.to_string(), "[1] 2 4");
}

#[test]
fn misspelt_field_in_r_fn() {
    #[derive(rshape::Record)]
    struct Town {
        people: f64,
    }
    rshape::r_fn! {
        fn count(town: &Town) -> f64 { town$people }
    }
    assert_eq!(count(&Town { people: 2.0 }), 2.0);
}

#[test]
fn result_without_a_field() {
    #[derive(rshape::Record)]
    struct Town {
        people: f64,
    }
    rshape::r_fn! {
        fn town(n: f64) -> Town { list(people = n) }
    }
    assert_eq!(town(2.0).people, 2.0);
}

#[test]
fn column_in_r_fn() {
    #[derive(rshape::Record)]
    struct Town {
        people: f64,
    }
    rshape::r_fn! {
        fn total(towns: &[Town]) -> f64 { sum(towns[, "people"]) }
    }
    assert_eq!(total(&[Town { people: 2.0 }]), 2.0);
}
