//! The one type that carries every R value.

use super::cells::Changeable;
use super::layout::{Dims, Shape};
use super::results::Atomic;
use super::store::{Kind, Mode, Store};
use crate::faults::{Error, Result};
use crate::storage::{Cells, Dynamic, Names, View};
use crate::types::{Double, Opaque};
use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::sync::Arc;

/// An R value of mode `M` and shape `S`. `K` is what the type knows of its contents.
///
/// People write it through the aliases [`Vector`](crate::Vector), [`Matrix`](crate::Matrix) and their kin. Up to 16
/// numbers of a known shape are stored inline, and all others on the heap. `Display` is R's `print`, and
/// with a precision, as in `{:.2}`, it gives doubles that many decimals.
///
/// ```
/// use rshape::{Double, Matrix, r};
///
/// let m: Matrix<Double, 2, 2> = r! { diag(2) * 3 };
/// assert_eq!(m.to_string(), "     [,1] [,2]\n[1,]    3    0\n[2,]    0    3");
/// ```
pub struct Value<M: Mode, S: Shape, K = Opaque> {
    pub(super) store: M::Store<S::Room>,
    dims: S::Dims,
    names: Option<Arc<Names>>,
    contents: PhantomData<fn() -> K>,
}

impl<M: Mode, S: Shape, K> Value<M, S, K> {
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn view(&self) -> View<'_> {
        View { cells: self.store.cells(), dim: self.dims.get(), names: self.names.as_ref() }
    }

    #[doc(hidden)]
    #[inline]
    pub fn into_dynamic(self) -> Dynamic {
        Dynamic { dim: self.dims.get().into(), data: self.store.into_data(), names: self.names }
    }

    /// Gives a kernel's result this type, if the type is true of it. Every typed value is made in this file,
    /// behind such a check, which is why a type cannot lie about mode or shape.
    pub(crate) fn admit(value: Dynamic) -> Option<Self> {
        if !S::admits(&value.dim, value.view().len()) {
            return None;
        }
        let (dims, names) = (Dims::keep(&value.dim), value.names);
        Some(Self { store: Store::from_data(value.data)?, dims, names, contents: PhantomData })
    }

    /// The same, for a result that a rule has promised to have this type.
    pub(crate) fn adopt(result: Result<Dynamic>) -> Result<Self> {
        let value = result?;
        let (mode, length) = (value.view().type_name(), value.view().len());
        Self::admit(value).ok_or_else(|| broken_promise(mode, length, S::describe))
    }

    /// The same, for cells of the right mode whose shape comes from outside.
    pub(crate) fn checked(value: Dynamic) -> Result<Self> {
        match S::admits(&value.dim, value.view().len()) {
            true => Self::adopt(Ok(value)),
            false => Err(Self::misfit(&value.dim, value.view().len())),
        }
    }

    /// The error for a shape that this type does not admit.
    #[cold]
    pub(super) fn misfit(dim: &[usize], length: usize) -> Error {
        Error::new(format!("the value has the shape [{}], but [{}] was asked for", extents(dim, length), S::describe()))
    }

    /// The shape as messages write it, such as `2 x 3`.
    pub(crate) fn extents(&self) -> String {
        extents(self.dims.get(), self.view().len())
    }

    /// Takes the cells and names of `new`, which must have the same mode and extents.
    pub(crate) fn overwrite(&mut self, new: Dynamic) -> Result<()>
    where
        K: Changeable,
    {
        let [before, after] = [self.view(), new.view()].map(|view| (view.type_name(), view.dim, view.len()));
        if before != after {
            let [before, after] =
                [before, after].map(|(mode, dim, length)| format!("{mode}[{}]", extents(dim, length)));
            return Err(Error::new(format!("this assignment would change its left side from {before} to {after}")));
        }
        *self = Self::adopt(Ok(new))?;
        Ok(())
    }

    /// The cells to change in place, if the mode is `Double`.
    #[inline]
    pub(crate) fn doubles_mut(&mut self) -> Option<&mut [f64]>
    where
        K: Changeable,
    {
        castaway::cast!(&mut self.store, &mut <Double as Mode>::Store<S::Room>).ok().map(|store| &mut *store.0)
    }

    /// Computes numbers of one kind, if this type is true of them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn computed(kind: Kind, dim: &[usize], length: usize, cell: impl FnMut(usize) -> f64) -> Option<Self> {
        if !S::admits(dim, length) {
            return None;
        }
        Some(Self {
            store: Store::from_fn(kind, length, cell)?,
            dims: Dims::keep(dim),
            names: None,
            contents: PhantomData,
        })
    }

    /// The one number at `index`, if this type is true of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn pick(cells: Cells<'_>, index: usize) -> Option<Self> {
        if !S::admits(&[], 1) {
            return None;
        }
        Some(Self { store: Store::pick(cells, index)?, dims: Dims::keep(&[]), names: None, contents: PhantomData })
    }

    /// The same value, with other knowledge of its contents.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn knowing<Other>(self) -> Value<M, S, Other> {
        Value { store: self.store, dims: self.dims, names: self.names, contents: PhantomData }
    }

    /// The same value, read field by field. Without this, a call on a slow path writes straight into the variable that
    /// the quick path shares with it, and that keeps the variable out of registers.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn reloaded(self) -> Self {
        Self { store: self.store.reloaded(), ..self }
    }

    /// The same value under another type, which the rules have shown to be true of it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn cast<M2: Mode, S2: Shape>(self) -> Value<M2, S2> {
        // Usually the types are equal, and then this is a move.
        match castaway::cast!(self.knowing::<Opaque>(), Value<M2, S2>) {
            Ok(same) => same,
            Err(other) => Value::promised(other.into_dynamic()),
        }
    }

    /// [`adopt`](Self::adopt), where there is no way to report an error.
    pub(crate) fn promised(value: Dynamic) -> Self {
        Self::adopt(Ok(value)).unwrap_or_else(|error| panic!("{error}"))
    }
}

pub(super) fn extents(dim: &[usize], length: usize) -> String {
    let extents: Vec<String> = dim.iter().chain(dim.is_empty().then_some(&length)).map(usize::to_string).collect();
    extents.join(" x ")
}

#[cold]
fn broken_promise(mode: &str, length: usize, shape: fn() -> String) -> Error {
    if mode == "list" {
        return rshape_runtime::faults::ListResult::error();
    }
    Error::unsupported(format_args!(
        "a {mode} result of length {length}, where rshape's rule expected another mode or the shape [{}]",
        shape()
    ))
}

impl<M: Mode, S: Shape, K> Clone for Value<M, S, K> {
    #[inline]
    fn clone(&self) -> Self {
        Self { store: self.store.clone(), dims: self.dims.clone(), names: self.names.clone(), contents: PhantomData }
    }
}

impl<M: Mode, S: Shape, K> fmt::Display for Value<M, S, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::print::Printed(self.view()).fmt(f)
    }
}

impl<M: Mode, S: Shape, K> fmt::Debug for Value<M, S, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}[{}]", self.view().type_name(), S::describe())?;
        fmt::Display::fmt(self, f)
    }
}

/// R's `identical`: same mode, cells, extents and names. `NA` equals `NA`, and `NaN` equals `NaN`.
impl<M: Mode, S: Shape, K, K2> PartialEq<Value<M, S, K2>> for Value<M, S, K> {
    fn eq(&self, other: &Value<M, S, K2>) -> bool {
        let same = crate::kernels::vectors::inspect::identical(self.view(), other.view());
        same.is_ok_and(|same| matches!(same.view().cells, Cells::Logical([1])))
    }
}

impl<M: Atomic, S: Shape, K> Eq for Value<M, S, K> {}

impl<M: Atomic, S: Shape, K> Hash for Value<M, S, K> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let view = self.view();
        (view.dim, view.len()).hash(state);
        match view.cells {
            Cells::Logical(cells) | Cells::Integer(cells) => cells.hash(state),
            // Equal doubles can differ in their bits: the two zeros, and the many NaNs.
            Cells::Double(cells) => cells.iter().for_each(|x| (!x.is_nan()).then(|| (x + 0.0).to_bits()).hash(state)),
            Cells::Character(cells) => cells.hash(state),
            _ => {}
        }
    }
}
