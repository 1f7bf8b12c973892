#[path = "../../exercises/proof.rs"]
mod proof;
use proof::*;

fn swapped<N: Nat, M: Nat>(sum: Vect<Plus<N, M>>) -> Vect<Plus<M, N>> {
    sum
}

fn main() {}
