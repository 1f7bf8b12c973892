#![doc = include_str!("../README.md")]
#![warn(missing_docs)]
#![forbid(unsafe_code)]

// Translated code names the crate, also in its own doctests and examples.
extern crate self as rshape;

/// The files of this crate and its macros, for the `rshape` command to carry.
#[cfg(feature = "__sources")]
#[doc(hidden)]
pub static __SOURCES: &[(&str, &[u8])] = rshape_macros::sources!();

// The layers, from the ground up.
use rshape_runtime::{kernels, print, storage};

mod faults;

mod typelevel;

mod types;

mod rules;

mod values;

mod api;

mod objects;

pub mod existential;

pub mod extent;

mod interop;

mod macros;

#[doc(hidden)]
#[path = "macro_support/mod.rs"]
pub mod __private;

pub use api::{base, int, na, null, op};
/// ```
/// let x = vec![1.0, 2.0, 3.0];
/// let error = rshape::try_r! { x + c(1, 2) }.unwrap_err();
/// assert_eq!(error.message(), "longer object length is not a multiple of shorter object length");
/// assert_eq!(error.detail(), Some("lengths 3 and 2"));
/// assert_eq!(error.expression(), Some("x + c(1, 2)"));
/// ```
///
#[doc(inline)]
pub use faults::Error;
#[doc(inline)]
pub use faults::ErrorKind;
pub use frunk_core::HList;
pub use macros::{include_r, known, nat, r, r_fn, r_into, try_r, try_r_into, with_r};
pub use objects::{Object, Record};
/// Makes a struct a [`Record`](trait@Record).
pub use rshape_macros::Record;
/// A name as a type, for [`Object::get`]: `name!(beta)` or `name!("Sepal.Length")`.
pub use rshape_macros::name;
pub use typenum;
pub use types::{AnyMode, AnyShape, AtMost, Character, Dim, Double, Integer, Len, Logical, Missing, Null, Unknown};
pub use values::{
    Apply, Array, Array3, Atomic, Cell, Exact, Extent, Infer, IntoIter, Iter, Matrix, MatrixOf, Mode, Numeric, Operand,
    Operation, Output, Refined, Scalar, Shape, Value, Vector, VectorOf, rows, vector,
};
