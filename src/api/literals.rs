//! Constants whose types know their values, for arguments that set a shape.

use crate::storage::{Buffer, Data, NA_INTEGER};
use crate::types::{Integer, Len, Listed, Logical, Na, Null};
use crate::values::{NatOf, Size, Value, VectorOf};
use frunk_core::HList;
use typenum::{U0, U1};

/// A scalar of mode `M` whose one cell is the type `Cell`: a singleton type.
pub type Known<M, Cell> = Value<M, Len<U1>, Listed<HList![Cell]>>;

/// The integer `N`, with its value in its type. Negate it for a negative subscript; [`known!`](crate::known) writes
/// any other constant.
///
/// ```
/// use rshape::{Double, Vector, base, int};
///
/// let zeros: Vector<Double, 3> = base::numeric(int::<4>()).at(-int::<1>());
/// assert_eq!(zeros.as_slice(), [0.0; 3]);
/// ```
pub fn int<const N: usize>() -> Known<Integer, NatOf<N>>
where
    (): Size<N>,
{
    const { assert!(N <= i32::MAX as usize, "too large for an R integer") };
    Value::promised(Data::Integer(Buffer::from_slice(&[N as i32])).into())
}

/// `NA`.
pub fn na() -> Known<Logical, Na> {
    Value::promised(Data::Logical(Buffer::from_slice(&[NA_INTEGER])).into())
}

/// `NULL`.
pub fn null() -> VectorOf<Null, U0> {
    Value::promised(Data::Null.into())
}
