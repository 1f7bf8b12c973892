//! Where a value's numbers live: inline when the type says that there are at most 16, otherwise on the heap.

use super::Buffer;
use generic_array::sequence::GenericSequence;
use generic_array::{ArrayLength, GenericArray};
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use typenum::consts::*;

/// A cell of a logical, integer or double vector.
pub trait Number: Copy + Default + Send + Sync + 'static {}
impl Number for i32 {}
impl Number for f64 {}

/// A container of numbers.
pub trait Numbers<T: Number>: DerefMut<Target = [T]> + Clone + Send + Sync + 'static {
    /// `length` cells, each computed from its index. An inline container has its own length.
    fn from_fn(length: usize, cell: impl FnMut(usize) -> T) -> Self;
    /// Takes over a kernel's cells, which must be as many as an inline container holds.
    fn from_buffer(buffer: Buffer<T>) -> Self;
    /// Hands the cells to a kernel.
    fn into_buffer(self) -> Buffer<T>;
    /// Overwrites a cell, and says whether it did.
    fn put(&mut self, index: usize, cell: T) -> bool;

    /// The same cells, read one by one if they are inline.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reloaded(self) -> Self {
        self
    }
}

/// A choice of container. A length finds its room by feeding in its bits, from the highest.
pub trait Room: 'static {
    /// The container.
    type Of<T: Number>: Numbers<T>;
    /// The room for twice as many cells.
    type Twice: Room;
    /// The room for twice as many, and one more.
    type TwicePlusOne: Room;
    /// The room for any number of cells up to this many.
    type UpTo: Room;
}

/// Exactly `N` cells, inside the value.
pub struct Inline<N>(PhantomData<N>);

/// Any number of cells.
pub struct Heap;

impl Room for Heap {
    type Of<T: Number> = Spill<T>;
    type Twice = Heap;
    type TwicePlusOne = Heap;
    type UpTo = Heap;
}

/// Up to 16 cells, inside the value.
pub struct Few;

impl Room for Few {
    type Of<T: Number> = Buffer<T>;
    type Twice = Heap;
    type TwicePlusOne = Heap;
    type UpTo = Few;
}

macro_rules! inline {
    ($($length:ty => $twice:ty, $plus_one:ty, $up_to:ty;)*) => {$(
        impl Room for Inline<$length> {
            type Of<T: Number> = GenericArray<T, $length>;
            type Twice = $twice;
            type TwicePlusOne = $plus_one;
            type UpTo = $up_to;
        }
    )*};
}

inline! {
    U0 => Inline<U0>, Inline<U1>, Heap;
    U1 => Inline<U2>, Inline<U3>, Heap;
    U2 => Inline<U4>, Inline<U5>, Few;
    U3 => Inline<U6>, Inline<U7>, Few;
    U4 => Inline<U8>, Inline<U9>, Few;
    U5 => Inline<U10>, Inline<U11>, Few;
    U6 => Inline<U12>, Inline<U13>, Few;
    U7 => Inline<U14>, Inline<U15>, Few;
    U8 => Inline<U16>, Heap, Few;
    U9 => Heap, Heap, Few;
    U10 => Heap, Heap, Few;
    U11 => Heap, Heap, Few;
    U12 => Heap, Heap, Few;
    U13 => Heap, Heap, Few;
    U14 => Heap, Heap, Few;
    U15 => Heap, Heap, Few;
    U16 => Heap, Heap, Few;
}

impl<T: Number, N: ArrayLength> Numbers<T> for GenericArray<T, N> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_fn(_: usize, cell: impl FnMut(usize) -> T) -> Self {
        Self::generate(cell)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reloaded(self) -> Self {
        Self::generate(|index| self[index])
    }

    #[inline]
    fn from_buffer(buffer: Buffer<T>) -> Self {
        Self::from_slice(&buffer).clone()
    }

    #[inline]
    fn into_buffer(self) -> Buffer<T> {
        Buffer::from_slice(&self)
    }

    #[inline]
    fn put(&mut self, index: usize, cell: T) -> bool {
        self.get_mut(index).map(|slot| *slot = cell).is_some()
    }
}

impl<T: Number> Numbers<T> for Buffer<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_fn(length: usize, mut cell: impl FnMut(usize) -> T) -> Self {
        let mut cells = [T::default(); 16];
        let Some(used) = cells.get_mut(..length) else { return Self::from_vec(collect(length, cell)) };
        used.iter_mut().enumerate().for_each(|(index, slot)| *slot = cell(index));
        Self::from_buf_and_len(cells, length)
    }

    #[inline]
    fn from_buffer(buffer: Buffer<T>) -> Self {
        buffer
    }

    #[inline]
    fn into_buffer(self) -> Buffer<T> {
        self
    }

    #[inline]
    fn put(&mut self, index: usize, cell: T) -> bool {
        self.get_mut(index).map(|slot| *slot = cell).is_some()
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn collect<T>(length: usize, cell: impl FnMut(usize) -> T) -> Vec<T> {
    let mut cells = Vec::with_capacity(length);
    cells.extend((0..length).map(cell));
    cells
}

/// A `Vec`, or one cell without it: `x[k]` has an unknown length, yet nearly always one cell.
///
/// A `SmallVec` would do, but a computed index into its inline cells keeps the whole value out of registers, which
/// makes a loop over `x[i] <- v` several times slower.
#[derive(Clone)]
pub struct Spill<T> {
    one: Option<T>,
    many: Vec<T>,
}

impl<T> Deref for Spill<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        self.one.as_ref().map_or(&self.many, std::slice::from_ref)
    }
}

impl<T> DerefMut for Spill<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut [T] {
        self.one.as_mut().map_or(&mut self.many, std::slice::from_mut)
    }
}

impl<T: Number> Numbers<T> for Spill<T> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_fn(length: usize, mut cell: impl FnMut(usize) -> T) -> Self {
        match length {
            1 => Self { one: Some(cell(0)), many: Vec::new() },
            _ => Self { one: None, many: collect(length, cell) },
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reloaded(self) -> Self {
        self.one.map_or(Self { one: None, many: self.many }, |cell| Self { one: Some(cell), many: Vec::new() })
    }

    fn from_buffer(buffer: Buffer<T>) -> Self {
        match *buffer {
            [cell] => Self { one: Some(cell), many: Vec::new() },
            _ => Self { one: None, many: buffer.into_vec() },
        }
    }

    fn into_buffer(self) -> Buffer<T> {
        self.one.map_or_else(|| Buffer::from_vec(self.many), |cell| Buffer::from_slice(&[cell]))
    }

    #[inline]
    fn put(&mut self, index: usize, cell: T) -> bool {
        self.many.get_mut(index).map(|slot| *slot = cell).is_some()
    }
}
