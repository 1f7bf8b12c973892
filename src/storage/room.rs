//! Where a value's numbers live: inline when the type says that there are at most 16, otherwise on the heap.

use super::Buffer;
use generic_array::sequence::GenericSequence;
use generic_array::{ArrayLength, GenericArray};
use smallvec::SmallVec;
use std::marker::PhantomData;
use std::ops::DerefMut;
use typenum::consts::*;

/// A cell of a logical, integer or double vector.
pub trait Number: Copy + Default + Send + Sync + 'static {}
impl Number for i32 {}
impl Number for f64 {}

/// A container of numbers.
pub trait Numbers<T: Number>: DerefMut<Target = [T]> + Clone + Send + Sync {
    /// `length` cells, each computed from its index. An inline container has its own length.
    fn from_fn(length: usize, cell: impl FnMut(usize) -> T) -> Self;
    /// Takes over a kernel's cells, which must be as many as an inline container holds.
    fn from_buffer(buffer: Buffer<T>) -> Self;
    /// Hands the cells to a kernel.
    fn into_buffer(self) -> Buffer<T>;
}

/// A choice of container. A length finds its room by feeding in its bits, from the highest.
pub trait Room {
    /// The container.
    type Of<T: Number>: Numbers<T>;
    /// The room for twice as many cells.
    type Twice: Room;
    /// The room for twice as many, and one more.
    type TwicePlusOne: Room;
}

/// Exactly `N` cells, inside the value.
pub struct Inline<N>(PhantomData<N>);

/// Any number of cells. Two fit where the pointer would be, so a scalar of unknown length allocates nothing.
pub struct Heap;

impl Room for Heap {
    type Of<T: Number> = SmallVec<[T; 2]>;
    type Twice = Heap;
    type TwicePlusOne = Heap;
}

macro_rules! inline {
    ($($length:ty => $twice:ty, $plus_one:ty;)*) => {$(
        impl Room for Inline<$length> {
            type Of<T: Number> = GenericArray<T, $length>;
            type Twice = $twice;
            type TwicePlusOne = $plus_one;
        }
    )*};
}

inline! {
    U0 => Inline<U0>, Inline<U1>;    U1 => Inline<U2>, Inline<U3>;    U2 => Inline<U4>, Inline<U5>;
    U3 => Inline<U6>, Inline<U7>;    U4 => Inline<U8>, Inline<U9>;    U5 => Inline<U10>, Inline<U11>;
    U6 => Inline<U12>, Inline<U13>;  U7 => Inline<U14>, Inline<U15>;  U8 => Inline<U16>, Heap;
    U9 => Heap, Heap;   U10 => Heap, Heap;  U11 => Heap, Heap;  U12 => Heap, Heap;
    U13 => Heap, Heap;  U14 => Heap, Heap;  U15 => Heap, Heap;  U16 => Heap, Heap;
}

impl<T: Number, N: ArrayLength> Numbers<T> for GenericArray<T, N> {
    #[inline]
    fn from_fn(_: usize, cell: impl FnMut(usize) -> T) -> Self {
        Self::generate(cell)
    }

    #[inline]
    fn from_buffer(buffer: Buffer<T>) -> Self {
        Self::from_slice(&buffer).clone()
    }

    #[inline]
    fn into_buffer(self) -> Buffer<T> {
        Buffer::from_slice(&self)
    }
}

macro_rules! growable {
    ($($inline:literal)*) => {$(
        impl<T: Number> Numbers<T> for SmallVec<[T; $inline]> {
            #[inline]
            fn from_fn(length: usize, mut cell: impl FnMut(usize) -> T) -> Self {
                if length <= $inline {
                    let mut cells = [T::default(); $inline];
                    cells[..length].iter_mut().enumerate().for_each(|(index, slot)| *slot = cell(index));
                    return Self::from_buf_and_len(cells, length);
                }
                let mut cells = Vec::with_capacity(length);
                cells.extend((0..length).map(cell));
                Self::from_vec(cells)
            }

            #[inline]
            fn from_buffer(buffer: Buffer<T>) -> Self {
                if buffer.spilled() { Self::from_vec(buffer.into_vec()) } else { Self::from_slice(&buffer) }
            }

            #[inline]
            fn into_buffer(self) -> Buffer<T> {
                if self.spilled() { Buffer::from_vec(self.into_vec()) } else { Buffer::from_slice(&self) }
            }
        }
    )*};
}
growable!(2 16);
