//! The macros, with their documentation.

/// Runs R code, checked by rustc, and gives its last value.
///
/// Statements end at a newline or `;`. A name that the code does not define is the Rust variable of that name,
/// borrowed; see [`Operand`](crate::Operand) for the types that it may have. In a method, `self.field` is that field.
/// To state the result's type, use [`r_into!`](crate::r_into).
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

/// Like [`r!`](crate::r), but gives the type that the Rust around it asks for, as `into` does.
///
/// A wrong type is an error in decimal: "the result is 784 x 128, not 128 x 784". The type may be vaguer than what the
/// rules find. It may also be sharper, and is then checked at run time. An integer result passes for a double.
///
/// ```
/// use rshape::{Double, Matrix, Vector, VectorOf, r_into};
///
/// let weights: Matrix<Double, 784, 128> = r_into! { matrix(0, 784, 128) };
/// let grid: Vector<Double, 5> = r_into! { seq(0, 1, by = 0.25) };
/// let vague: VectorOf<Double> = r_into! { 1:3 };
/// assert_eq!((weights.len(), grid.len(), vague.len()), (100_352, 5, 3));
/// ```
///
/// # Panics
/// As `r!` does, and if the result turns out not to have the type.
pub use rshape_macros::r_into;

/// Like [`r_into!`](crate::r_into), but gives a `Result`.
///
/// ```
/// use rshape::{Double, Vector, try_r_into};
///
/// let data = vec![1.0, 2.0, 4.0];
/// let steps: Result<Vector<Double, 3>, _> = try_r_into! { diff(data) };
/// assert_eq!(steps.unwrap_err().message(), "the value has the shape [2], but [3] was asked for");
/// ```
pub use rshape_macros::try_r_into;

/// Rust functions that are generic in their sizes, with bodies in R. Each body is checked once, for all sizes.
///
/// ```
/// use rshape::{Double, Extent, MatrixOf, Vector, VectorOf, r, r_fn, rows, vector};
///
/// r_fn! {
///     /// The coefficients of a ridge regression.
///     pub fn ridge<N, P>(x: &MatrixOf<Double, N, P>, y: &VectorOf<Double, N>, lambda: f64) -> VectorOf<Double, P> {
///         drop(solve(t(x) %*% x + lambda * diag(ncol(x)), t(x) %*% y))
///     }
/// }
///
/// // Generic callers need no bound but `Extent`.
/// fn least_squares<N: Extent, P: Extent>(x: &MatrixOf<Double, N, P>, y: &VectorOf<Double, N>) -> VectorOf<Double, P> {
///     ridge(x, y, 0.0)
/// }
///
/// let x = rows([[1.0, 0.0], [0.0, 2.0], [0.0, 0.0]]);
/// let beta: Vector<Double, 2> = least_squares(&x, &vector([3.0, 8.0, 0.0]));
/// assert_eq!(beta.as_slice(), [3.0, 4.0]);
///
/// // R code calls it too, wherever its name is in scope.
/// assert_eq!(r! { ridge(x, c(3, 8, 0), lambda = 0) }, beta);
/// ```
///
/// | To | Write |
/// |---|---|
/// | Compute an extent | `VectorOf<Double, N + M - 1>`, with `+`, `-`, `*`, `min` and `max`; see [`extent`](crate::extent) |
/// | Use const parameters | `fn f<const N: usize>(x: &Vector<Double, N>)` |
/// | State conditions, which Rust calls check on entry | `where N >= 2, k <= N`; a size is at least 1, unless `N >= 0` |
/// | Get errors instead of panics | `-> Result<T, rshape::Error>` |
/// | Refuse a body that is not proved | `#[proved]` on the function |
///
/// An argument or a result may also be `f64`, `i32`, `bool`, a string, a slice or a `Vec`. A `usize` argument is a size.
/// The body can read each size as a number.
///
/// # Panics
/// Unless it returns a `Result`: if extents that are known only at run time do not fit the signature, if a condition
/// does not hold, or if the body fails.
pub use rshape_macros::r_fn;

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

/// A whole number of any size as a typenum type, for [`VectorOf`](crate::VectorOf) and its kin. It also takes an
/// expression over constants, as in `nat!(2 * ROWS)`, but no const parameter.
///
/// ```
/// use rshape::{Double, MatrixOf, nat, r};
///
/// let tall: MatrixOf<Double, nat!(5000), nat!(3)> = r! { matrix(0, 5000, 3) };
/// assert_eq!(tall.dim(), [5000, 3]);
/// ```
pub use rshape_macros::nat;
