//! The faults of `records`.

use rshape::r;

fn missing_field_in_rust() {
    let fit = r! { list(beta = c(1, 2), rss = 3) };
    fit.get::<rshape::name!(betas)>();
}

fn field_mode_in_rust() {
    #[derive(rshape::Record)]
    struct Fit {
        beta: [f64; 2],
    }
    let _ = <Fit as rshape::Record>::from_r(&r! { list(beta = c("a", "b")) });
}

fn field_rank_in_rust() {
    #[derive(rshape::Record)]
    struct Fit {
        beta: [f64; 2],
    }
    let _ = <Fit as rshape::Record>::from_r(&r! { list(beta = diag(2)) });
}

fn field_length_in_rust() {
    #[derive(rshape::Record)]
    struct Fit {
        beta: [f64; 2],
    }
    let _ = <Fit as rshape::Record>::from_r(&r! { list(beta = c(1, 2, 3)) });
}

fn stated_field_in_r() {
    r! {
        # rshape: (d: data.frame(x: double)[n]) -> double[n]
        twice <- function(d) 2 * d$x
        twice(data.frame(y = c(1, 2)))
    };
}

// says: the result has mode NULL, not double
fn misspelt_field_in_r_fn() {
    #[derive(rshape::Record)]
    struct Town {
        people: f64,
    }
    rshape::r_fn! {
        fn count(town: &Town) -> f64 { town$poeple }
    }
}

// says: the signature states a field
fn result_without_a_field() {
    #[derive(rshape::Record)]
    struct Town {
        people: f64,
    }
    rshape::r_fn! {
        fn town(n: f64) -> Town { list(folk = n) }
    }
}

// says: there is no column peeple
fn column_in_r_fn() {
    #[derive(rshape::Record)]
    struct Town {
        people: f64,
    }
    rshape::r_fn! {
        fn total(towns: &[Town]) -> f64 { sum(towns[, "peeple"]) }
    }
}

fn main() {}
