//! R's base functions, for Rust code.
//!
//! Each takes any [`Operand`](crate::Operand)s, and a tuple where R has `...`. An argument that sets a shape must have a
//! known value for the shape to be known: write it with [`int`](crate::int) or [`known!`](crate::known). A rule that
//! the types leave open is checked at run time and panics; [`try_call`](crate::Operation::try_call) gives the error.
//!
//! ```
//! use rshape::base::{c, matmul, matrix, t};
//! use rshape::{Double, Matrix, int};
//!
//! let m = matrix(c((1.0, 2.0, [3.0, 4.0, 5.0, 6.0])), int::<2>(), int::<3>());
//! let square: Matrix<Double, 2, 2> = matmul(&m, t(&m));
//! assert_eq!(square.as_slice(), [35.0, 44.0, 44.0, 56.0]);
//! ```

rshape_macros::base_functions!();
