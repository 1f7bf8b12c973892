//! Values with types: the carrier, and how Rust data gets in and out of it.

mod aliases;
mod cells;
mod construct;
mod convert;
mod done;
pub mod fused;
mod iterate;
mod kernel;
mod layout;
mod operand;
mod operation;
mod results;
mod rust_data;
pub mod shortcut;
mod store;
mod stored;
mod symbolic;
mod value;

pub use aliases::{Array, Array3, LargeNat, Matrix, MatrixOf, NatOf, Scalar, Size, Vector, VectorOf};
pub use cells::Changeable;
pub use done::{Done, done};
#[cfg(feature = "serde")]
pub use iterate::Owning;
pub use iterate::{IntoIter, Iter};
pub use kernel::Kernel;
pub use layout::{Exact, Extent, Shape};
pub(crate) use operand::sealed;
pub use operand::sealed::Sealed;
pub use operand::{Held, Holder, Key, Operand};
pub use operation::{Apply, Fuel, Infer, Operation, Output, Start, or_panic};
pub use results::{Atomic, Checkable, Numeric, Refined};
pub use rust_data::{Cell, rows, vector};
pub use store::{Kind, Mode, Store};
pub use stored::Stored;
pub use value::Value;
