//! Names for lengths that only a run can tell.
//!
//! A [`VectorOf<M>`](crate::VectorOf) is a dependent pair: *some* length, and a vector of that length. [`unpack`] opens
//! the pair and gives the length a name. Vectors of one name combine with no check that could fail, and vectors of two
//! names do not compile.
//!
//! ```
//! use rshape::existential::{Name, unpack};
//!
//! struct Patients;
//!
//! let (kilograms, metres) = (vec![81.0, 50.0], vec![1.5, 2.0]);
//! let index = unpack(Patients, kilograms, |kilograms| {
//!     let metres = kilograms.length().check(metres)?; // the one check
//!     let area = &metres * &metres;
//!     Ok::<_, rshape::Error>((kilograms / area).pack())
//! })?;
//! assert_eq!(index.as_slice(), [36.0, 12.5]);
//! # Ok::<(), rshape::Error>(())
//! ```
//!
//! # Why it is sound
//!
//! A name is a [`Length<'name, Label>`](Length). Only [`unpack`] makes one, for a closure that must work for every
//! `'name`, and the type is invariant in it. So no two calls share a name, not even two passes of one loop. The label
//! proves nothing: it turns the usual mistake from an error about lifetimes into one about lengths.

mod length;
mod named;
mod operations;

pub use length::{Length, Name, unpack};
pub use named::Named;
pub use operations::{Alongside, KeepsLength, Pairwise};

mod sealed {
    pub trait Sealed {}
}
