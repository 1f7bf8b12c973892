//! `r!< ... >`.

use crate::prints;

rshape::with_r! {
    #[test]
    fn the_r_may_hold_angle_brackets() {
        prints(r!< c(1,2) + c(1,2,3,4) >, "[1] 2 4 4 6");
        prints(r!< x <- 1:3; x > 2 >, "[1] FALSE FALSE  TRUE");
        prints(r!<1:3->x;x>=2>, "[1] FALSE  TRUE  TRUE");
        prints(r!<-1 > -2>, "[1] TRUE");
        prints(r!< 1 > (2) | 1 > .5 & 1>.5 & 1 > !1 >, "[1] TRUE");
        prints(r!< 2 > as.numeric("1") >, "[1] TRUE");
        prints(rshape::r!< 1:2 |> rev() >, "[1] 2 1");
        prints(try_r!< 1 < 2 >.unwrap(), "[1] TRUE");
        let value = r!<
            x <- 3 # so that x > 2, or >;
            x >
                2
        >;
        prints(value, "[1] TRUE");
    }

    #[test]
    fn the_rust_after_it_may_too() {
        let (a, b) = (r!< 1 > 0 >, r!< 2 >);
        assert_eq!(format!("{}{}", r!< a >, r!< b > 1 >), format!("{a}{a}"));
        prints(r!< 5 > - r!< 2 >, "[1] 3");
        let difference = r!< 5 > - &b; let all = Vec::<Vec<u8>>::new();
        prints(difference, "[1] 3");
        assert!(r!< 1 >.to_string().len() > (all.len()));
    }
}

#[test]
fn statements_may_be_wrapped() {
    let x = 2;
    rshape::with_r! { let y = r!< x + 1L >; }
    prints(y, "[1] 3");
    prints(rshape::with_r! { r!< x > 1 > }, "[1] TRUE");
}
