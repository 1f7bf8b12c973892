//! Named lengths at run time. What must not compile is in `docs/tests/forgeries`.

use rshape::existential::{Name, Named, unpack};
use rshape::{Double, Integer, Mode, VectorOf, base, op, r};

const CELLS: [Option<f64>; 5] = [Some(2.5), None, Some(0.0), Some(1.0), Some(7.0)];

#[track_caller]
fn assert_true_to<M: Mode, N: Name>(length: N, vector: Named<M, N>) {
    assert_eq!(vector.len(), length.get());
}

#[test]
fn every_listed_operation_keeps_the_length() {
    for count in 0..=CELLS.len() {
        unpack((), CELLS[..count].to_vec(), |x| {
            let n = x.length();
            assert_eq!(n.get(), count);
            macro_rules! each {
                (map $($op:ident)*) => { $(assert_true_to(n, x.map(op::$op));)* };
                (zip $($op:ident)*) => {$(
                    assert_true_to(n, x.zip(op::$op, &x));
                    assert_true_to(n, x.zip(op::$op, 2.0));
                )*};
            }
            each!(map Not Abs Sign Sqrt Exp Log Sin Cos Tan Floor Ceiling Round Cumsum Cumprod Cummin Cummax Rev);
            each!(map SeqAlong IsNa IsFinite AsLogical AsInteger AsNumeric AsCharacter);
            each!(zip Add Subtract Multiply Divide Power Modulo IntDivide Eq Ne Lt Le Gt Ge And Or Xor);
            assert_true_to(n, -(1.0 - &x) % base::sum(&x));
            assert_true_to(n, !(&x & true) | &x);
            assert_true_to(n, n.tabulate(|_| "a").zip(op::Eq, "a"));
        });
    }
}

#[test]
fn a_check_accepts_only_the_same_length() {
    for (named, other) in (0..4).flat_map(|named| (0..5).map(move |other| (named, other))) {
        let accepted = unpack((), vec![0.0; named], |x| x.length().check(vec![0; other]).is_ok());
        assert_eq!(accepted, named == other);
    }
}

#[test]
fn modes_follow_the_usual_rules() {
    unpack((), vec![1, 2], |x| {
        let (sum, half): (Named<Integer, _>, Named<Double, _>) = (&x + true, &x / 2);
        assert_eq!((sum.as_slice(), half.as_slice()), (&[2, 3][..], &[0.5, 1.0][..]));
    });
}

#[test]
fn each_pass_of_a_loop_has_its_own_name() {
    struct Rows;
    let mut kept: Vec<VectorOf<Integer>> = Vec::new();
    for count in [2, 2, 4] {
        unpack(Rows, vec![1; count], |x| {
            let earlier = kept.last().and_then(|last| x.length().check(last.clone()).ok());
            kept.push(earlier.map_or_else(|| x.clone(), |earlier| &x + earlier).pack());
        });
    }
    assert_eq!(kept.iter().map(VectorOf::as_slice).collect::<Vec<_>>(), [&[1, 1][..], &[2, 2], &[1, 1, 1, 1]]);
}

#[test]
fn a_name_passes_through_recursion_closures_and_threads() {
    fn doubled<N: Name>(x: Named<Integer, N>, times: u32) -> Named<Integer, N> {
        if times == 0 { x } else { doubled(&x + &x, times - 1) }
    }
    let result = unpack((), vec![1, 2], |x| {
        let far = std::thread::scope(|scope| scope.spawn(|| doubled(x.clone(), 3)).join().unwrap());
        (far - x).pack()
    });
    assert_eq!(result.as_slice(), [7, 14]);
}

#[test]
fn r_code_reads_a_named_vector_as_one_of_unknown_length() {
    unpack((), vec![1.0, 2.0, 3.0], |x| {
        let centred: VectorOf<Double> = r! { x - mean(x) };
        assert_eq!((x.length().check(centred).unwrap() * &x).as_slice(), [-1.0, 0.0, 3.0]);
        assert_eq!(rshape::try_r! { x + c(1, 2) }.unwrap_err().detail(), Some("lengths 3 and 2"));
    });
}
