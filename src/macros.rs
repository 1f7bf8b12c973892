//! The macros, with their documentation.

/// Runs R code, checked by rustc, and gives its last value.
///
/// Statements end at a newline or `;`. A name that the code does not define is the Rust variable of that name,
/// borrowed; see [`Operand`](crate::Operand) for the types that it may have.
///
/// ```
/// use rshape::{Double, Vector, r};
///
/// let prices = [3.5, 4.0, 4.5, 6.0];
/// let growth: Vector<Double, 3> = r! {
///     n <- length(prices)
///     diff(prices) / prices[-n]
/// };
/// assert_eq!(growth.to_string(), "[1] 0.1428571 0.1250000 0.3333333");
/// ```
///
/// Rust reads the tokens first, and refuses some R: `'single quotes'`, backticks, `\(x)`, and comments that hold an
/// apostrophe or an odd bracket. One raw string takes any R text as it stands:
///
/// ```
/// let value = rshape::r!(r#"
///     sapply(1:3, \(i) paste0('#', i))  # R's own spelling
/// "#);
/// assert_eq!(value.to_string(), r##"[1] "#1" "#2" "#3""##);
/// ```
///
/// # Panics
/// If a rule that the types leave open fails at run time, or the code calls `stop`. The message names the R
/// expression. [`try_r!`](crate::try_r) gives the error instead.
pub use rshape_macros::r;

/// Like [`r!`](crate::r), but gives a `Result` with an [`Error`](crate::Error) for a fault found at run time.
///
/// ```
/// let data = vec![1.0, 2.0, 3.0, 4.0, 5.0];
/// let error = rshape::try_r! { matrix(data, nrow = 2) }.unwrap_err();
/// assert_eq!(error.message(), "data length [5] is not a sub-multiple or multiple of the number of rows [2]");
/// ```
pub use rshape_macros::try_r;

/// Like [`r!`](crate::r), but the result's type keeps what is known of its contents. It writes the constants that set
/// shapes in the typed API.
///
/// ```
/// use rshape::{Double, Vector, known, vector};
///
/// let ends: Vector<Double, 2> = vector([1.5, 2.5, 3.5, 4.5]).at(known!(-(2:3)));
/// assert_eq!(ends.as_slice(), [1.5, 4.5]);
/// ```
pub use rshape_macros::known;

/// Like [`r!`](crate::r), for the R text in a file. Errors name the R line, and a change to the file rebuilds the crate.
///
/// The path is relative to the calling file, or failing that, to the crate's folder.
///
/// ```
/// let steady = rshape::include_r!("examples/programs/markov.R");
/// assert_eq!(steady.len(), 3);
/// ```
pub use rshape_macros::include_r;

/// Items or statements in which R may be written `r!< ... >`.
///
/// Rust's grammar allows only `()`, `[]` and `{}` after a macro's name, but inside another macro any tokens go.
///
/// ```
/// rshape::with_r! {
///     let total = r!< c(1,2) + c(1,2,3,4) >;
///     let large = r!< x <- total; x[x > 4] >;
/// }
/// assert_eq!(large.as_slice(), [6.0]);
/// ```
pub use rshape_macros::with_r;

/// A whole number of any size as a typenum type, for [`VectorOf`](crate::VectorOf) and its kin.
///
/// ```
/// use rshape::{Double, MatrixOf, nat, r};
///
/// let tall: MatrixOf<Double, nat!(5000), nat!(3)> = r! { matrix(0, 5000, 3) };
/// assert_eq!(tall.dim(), [5000, 3]);
/// ```
pub use rshape_macros::nat;
