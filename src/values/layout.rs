//! What a shape means at run time: which values it admits, and what they must store to know their extents.

use crate::storage::{Extents, Heap, Room};
use crate::typelevel::{Abs, List, Nat, Term, type_fn};
use crate::types::{AnyShape, AtMost, CellsIn, Dim, IsExact, Len, Unknown};
use frunk_core::hlist::{HCons, HNil};
use std::marker::PhantomData;

/// An extent: a typenum natural, [`AtMost`] one, or [`Unknown`].
pub trait Extent: Term + 'static {
    #[doc(hidden)]
    const LOW: usize;
    #[doc(hidden)]
    const HIGH: usize;
    #[doc(hidden)]
    type Room: Room;
    /// `Rest` if this extent is exact; otherwise the extents have to be stored.
    #[doc(hidden)]
    type Or<Rest: Keeping>: Keeping;
    /// The extent as a number, or 0 if it is not exact.
    #[doc(hidden)]
    type Number: Nat;
    /// `Then` if this extent is exact; otherwise `Unknown`.
    #[doc(hidden)]
    type IfExact<Then: Extent>: Extent;
    /// An extent that is this one or less.
    #[doc(hidden)]
    type OrLess: Extent;
}

impl<N: Nat + 'static> Extent for N {
    const LOW: usize = N::COUNT;
    const HIGH: usize = N::COUNT;
    type Room = N::Room;
    type Or<Rest: Keeping> = Rest;
    type Number = N;
    type IfExact<Then: Extent> = Then;
    type OrLess = AtMost<N>;
}

/// An extent that is one known number, so that a type with it needs no size at run time.
#[diagnostic::on_unimplemented(
    message = "the extent `{Self}` is not known to be one number",
    label = "give the size at run time, with `from_shape_fn`",
    note = "see `rust-values` in rshape's error index"
)]
pub trait Exact: Extent + Nat {}

#[diagnostic::do_not_recommend]
impl<N: Nat + 'static> Exact for N {}

impl<N: Nat + 'static> Extent for AtMost<N> {
    const LOW: usize = 0;
    const HIGH: usize = N::COUNT;
    type Room = <N::Room as Room>::UpTo;
    type Or<Rest: Keeping> = InValue;
    type Number = typenum::U0;
    type IfExact<Then: Extent> = Unknown;
    type OrLess = Self;
}

impl Extent for Unknown {
    const LOW: usize = 0;
    const HIGH: usize = usize::MAX;
    type Room = Heap;
    type Or<Rest: Keeping> = InValue;
    type Number = typenum::U0;
    type IfExact<Then: Extent> = Unknown;
    type OrLess = Self;
}

/// More dimensions than a type ever lists.
const MOST_DIMENSIONS: usize = 64;

/// A list of extents.
pub trait ExtentList: List + 'static {
    /// How many.
    const RANK: usize;
    /// Each one's lowest value, padded with zeros.
    const LOW: [usize; MOST_DIMENSIONS];
    /// Each one's highest value, likewise.
    const HIGH: [usize; MOST_DIMENSIONS];
    /// The product of the lowest values.
    const LEAST_CELLS: usize;
    /// Where a value of this shape keeps its extents.
    type Keeping: Keeping;
}

const fn prepend(first: usize, mut rest: [usize; MOST_DIMENSIONS]) -> [usize; MOST_DIMENSIONS] {
    rest.rotate_right(1);
    rest[0] = first;
    rest
}

impl ExtentList for HNil {
    const RANK: usize = 0;
    const LOW: [usize; MOST_DIMENSIONS] = [0; MOST_DIMENSIONS];
    const HIGH: [usize; MOST_DIMENSIONS] = [0; MOST_DIMENSIONS];
    const LEAST_CELLS: usize = 1;
    type Keeping = InType;
}

impl<E: Extent, Rest: ExtentList> ExtentList for HCons<E, Rest> {
    const RANK: usize = Rest::RANK + 1;
    const LOW: [usize; MOST_DIMENSIONS] = prepend(E::LOW, Rest::LOW);
    const HIGH: [usize; MOST_DIMENSIONS] = prepend(E::HIGH, Rest::HIGH);
    const LEAST_CELLS: usize = E::LOW.saturating_mul(Rest::LEAST_CELLS);
    type Keeping = E::Or<Rest::Keeping>;
}

/// Where extents are kept.
pub trait Keeping {
    /// What a value stores.
    type Of<L: ExtentList>: Dims;
}

/// In the type alone, since all are exact.
pub struct InType;

/// In the value.
pub struct InValue;

impl Keeping for InType {
    type Of<L: ExtentList> = Fixed<L>;
}

impl Keeping for InValue {
    type Of<L: ExtentList> = Extents;
}

/// What a value stores of its extents.
pub trait Dims: Clone + Send + Sync {
    /// Keeps extents that the shape admits.
    fn keep(dim: &[usize]) -> Self;
    /// Gives them back.
    fn get(&self) -> &[usize];
}

/// Extents that take no room.
pub struct Fixed<L>(PhantomData<fn() -> L>);

impl<L> Clone for Fixed<L> {
    fn clone(&self) -> Self {
        Self(PhantomData)
    }
}

impl<L: ExtentList> Dims for Fixed<L> {
    #[inline]
    fn keep(_: &[usize]) -> Self {
        Self(PhantomData)
    }

    #[inline]
    fn get(&self) -> &[usize] {
        Dim::<L>::least_dim()
    }
}

impl Dims for Extents {
    #[inline]
    fn keep(dim: &[usize]) -> Self {
        if dim.is_empty() { Self::new() } else { Self::from_slice(dim) }
    }

    #[inline]
    fn get(&self) -> &[usize] {
        self
    }
}

/// A shape: [`Len`], [`Dim`] or [`AnyShape`].
pub trait Shape: Term + 'static {
    #[doc(hidden)]
    type Room: Room;
    #[doc(hidden)]
    type Dims: Dims;
    /// The most cells that a value of this shape has, if it is a plain vector.
    #[doc(hidden)]
    const LONGEST: Option<usize> = None;
    /// The length, if it is that of a plain vector and known to be from 2 to 16.
    #[doc(hidden)]
    const PERIOD: Option<usize> = None;
    /// Whether the type says nothing of the rank.
    #[doc(hidden)]
    const ANY: bool = false;
    /// The length of the smallest value of this shape.
    #[doc(hidden)]
    const LEAST_CELLS: usize;
    /// The extents of that value.
    #[doc(hidden)]
    fn least_dim() -> &'static [usize] {
        &[]
    }
    #[doc(hidden)]
    fn admits(dim: &[usize], length: usize) -> bool;
    /// The shape as messages write it, such as `2 x <= 3`.
    #[doc(hidden)]
    fn describe() -> String;
}

type_fn! {
    /// A count of cells with the right room for the shape: any above 16 means the heap.
    fn Capacity(shape) { if IsExact(CellsIn(shape)) { CellsIn(shape) } else { 17 } }
}

fn describe_extent(low: usize, high: usize) -> String {
    match high {
        usize::MAX => "?".to_owned(),
        _ if low == high => high.to_string(),
        _ => format!("<= {high}"),
    }
}

impl<E: Extent> Shape for Len<E> {
    type Room = E::Room;
    type Dims = Fixed<HNil>;
    const LONGEST: Option<usize> = Some(E::HIGH);
    const LEAST_CELLS: usize = E::LOW;
    const PERIOD: Option<usize> = if E::LOW == E::HIGH && matches!(E::LOW, 2..=16) { Some(E::LOW) } else { None };

    #[inline]
    fn admits(dim: &[usize], length: usize) -> bool {
        dim.is_empty() && (E::LOW..=E::HIGH).contains(&length)
    }

    fn describe() -> String {
        describe_extent(E::LOW, E::HIGH)
    }
}

impl<L: ExtentList> Shape for Dim<L> {
    type Room = <Abs<Capacity<Self>> as Nat>::Room;
    type Dims = <L::Keeping as Keeping>::Of<L>;
    const LEAST_CELLS: usize = L::LEAST_CELLS;

    #[inline]
    fn least_dim() -> &'static [usize] {
        let all: &'static [usize; MOST_DIMENSIONS] = const { &L::LOW };
        &all[..L::RANK]
    }

    #[inline]
    fn admits(dim: &[usize], _: usize) -> bool {
        let (low, high) = const { (&L::LOW, &L::HIGH) };
        dim.len() == L::RANK && (0..L::RANK).all(|index| (low[index]..=high[index]).contains(&dim[index]))
    }

    fn describe() -> String {
        let extents: Vec<String> = (0..L::RANK).map(|index| describe_extent(L::LOW[index], L::HIGH[index])).collect();
        if L::RANK == 1 { format!("{}, as an array", extents[0]) } else { extents.join(" x ") }
    }
}

impl Shape for AnyShape {
    type Room = Heap;
    type Dims = Extents;
    const ANY: bool = true;
    const LEAST_CELLS: usize = 0;

    #[inline]
    fn admits(_: &[usize], _: usize) -> bool {
        true
    }

    fn describe() -> String {
        "any shape".to_owned()
    }
}
