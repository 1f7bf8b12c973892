//! The optional `serde` and `approx`.

#[cfg(feature = "serde")]
mod serde {
    use rshape::{Character, Double, Integer, Matrix, MatrixOf, Vector, VectorOf, r};
    use serde_json::{from_str, to_string};

    #[test]
    fn names_and_na_survive() {
        let m = r! { matrix(c("a", NA), 1, dimnames = list(NULL, side = c("l", "r"))) };
        assert_eq!(from_str::<Matrix<Character, 1, 2>>(&to_string(&m).unwrap()).unwrap(), m);
        let v = r! { c(a = 1L, b = NA) };
        assert_eq!(from_str::<Vector<Integer, 2>>(&to_string(&v).unwrap()).unwrap(), v);
    }

    #[test]
    fn what_does_not_fit_is_refused() {
        let refusals = [
            ("[1, 2]", "the value has the shape [2], but [? x ?] was asked for"),
            (r#"{"dim": [2, 2], "cells": [1]}"#, "dims [product 4] do not match the length of object [1]"),
            (r#"{"dim": [4294967296, 0], "cells": []}"#, "cannot allocate a vector this long"),
            (r#"{"dim": [1, 1], "cells": [1], "names": [["a"]]}"#, "must match that of 'dims' [2]"),
            (r#"{"dim": [1, 1], "cells": [1], "names": [null, []]}"#, "'dimnames' [2] not equal to array extent"),
            (r#"{"dims": [1, 1], "cells": [1]}"#, "unknown field `dims`"),
        ];
        for (text, words) in refusals {
            let error = from_str::<MatrixOf<Double>>(text).unwrap_err().to_string();
            assert!(error.contains(words), "{text}: {error}");
        }
        assert!(from_str::<VectorOf<Integer>>("[1.5]").is_err());
    }
}

#[cfg(feature = "approx")]
#[test]
fn approx_compares_extents_and_cells() {
    use rshape::{VectorOf, vector};
    approx::assert_relative_eq!(vector([Some(0.1 + 0.2), None]), vector([Some(0.3), None]));
    approx::assert_ulps_ne!(vector([None::<f64>]), vector([f64::NAN]));
    approx::assert_abs_diff_ne!(VectorOf::from(vec![1.0]), VectorOf::from(vec![1.0, 1.0]));
}
