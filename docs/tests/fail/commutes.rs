use rshape_docs_tests::proof::*;

fn swapped<N: Nat, M: Nat>(sum: Vect<Plus<N, M>>) -> Vect<Plus<M, N>> {
    sum
}

fn main() {}
