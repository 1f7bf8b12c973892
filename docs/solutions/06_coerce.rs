//! Your first function on types: the mode of `c(a, b)`, where logical < double < character.
//!
//! The arms for `Character` are written. Add the others, so that all nine pairs have an answer.

use rshape::typenum::assert_type_eq;

pub struct Logical;
pub struct Double;
pub struct Character;

pub trait Coerce<Other> {
    type Output;
}

impl<Other> Coerce<Other> for Character {
    type Output = Character;
}

impl<Other> Coerce<Other> for Logical {
    type Output = Other;
}

impl Coerce<Logical> for Double {
    type Output = Double;
}

impl Coerce<Double> for Double {
    type Output = Double;
}

impl Coerce<Character> for Double {
    type Output = Character;
}

pub type Coerced<A, B> = <A as Coerce<B>>::Output;

assert_type_eq!(Coerced<Logical, Double>, Double);
