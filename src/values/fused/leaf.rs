//! The operands of a chain.

use super::{Chain, Lane, Partial, Warnings};
use crate::faults::Result;
use crate::storage::{Cells, NA_DOUBLE, View, integer_to_double};
use crate::values::{Kind, Mode, Shape, Stored};
use std::marker::PhantomData;

/// An operand of mode `M` and shape `S`.
pub struct Leaf<'a, M, S>(View<'a>, PhantomData<(M, S)>);

/// A leaf's cells. The type says which field holds them, where it can, so that the loop has no test.
pub struct LeafLane<'a, M, S> {
    kind: Kind,
    repeated: Option<f64>,
    doubles: &'a [f64],
    integers: &'a [i32],
    types: PhantomData<(M, S)>,
}

impl<'a, M, S> Leaf<'a, M, S> {
    /// A view whose value has this mode and shape.
    #[inline]
    pub fn new(view: View<'a>) -> Self {
        Self(view, PhantomData)
    }
}

/// The leaf for a value of type `T`.
pub type LeafOf<'a, T> = Leaf<'a, <T as Stored>::Mode, <T as Stored>::Shape>;

impl<M, S> Clone for Leaf<'_, M, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<M, S> Copy for Leaf<'_, M, S> {}

impl<'a, M: Mode, S: Shape> Chain<'a> for Leaf<'a, M, S> {
    type Lane = LeafLane<'a, M, S>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn extent(&self) -> (usize, &'a [usize]) {
        (self.0.len(), self.0.dim)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lane(&self, length: usize, dim: &[usize]) -> Option<Self::Lane> {
        let view = self.0;
        let (kind, doubles, integers): (_, &[f64], &[i32]) = match view.cells {
            Cells::Double(cells) => (Kind::Double, cells, &[]),
            Cells::Integer(cells) => (Kind::Integer, &[], cells),
            Cells::Logical(cells) => (Kind::Logical, &[], cells),
            _ => return None,
        };
        let repeats = (S::ANY || S::LONGEST == Some(1)) && view.len() == 1 && view.dim.is_empty();
        let fits = match S::PERIOD {
            Some(period) => view.len() == period && length.is_multiple_of(period),
            None => view.len() == length && (view.dim.is_empty() || view.dim.iter().eq(dim)),
        };
        let repeated = repeats.then(|| doubles.first().copied().unwrap_or_else(|| integer_to_double(integers[0])));
        (view.names.is_none() && (repeats || fits && S::LONGEST != Some(1))).then_some(LeafLane {
            kind,
            repeated,
            doubles,
            integers,
            types: PhantomData,
        })
    }

    fn stepwise(self) -> Result<Partial<'a>> {
        Ok(Partial::Borrowed(self.0))
    }
}

impl<M: Mode, S: Shape> Lane for LeafLane<'_, M, S> {
    const OPEN: bool = M::KIND.is_none();

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn has_doubles(&self) -> bool {
        !Self::OPEN || self.kind == Kind::Double
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind<const DOUBLES: bool>(&self) -> Kind {
        M::KIND.unwrap_or(if DOUBLES { Kind::Double } else { self.kind })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn at<const DOUBLES: bool>(&self, index: usize, _: &Warnings) -> f64 {
        if let Some(period) = S::PERIOD {
            // Cutting first leaves a bounds check that is the same on every pass.
            return match self.kind::<DOUBLES>() {
                Kind::Double => self.doubles[..period][index % period],
                _ => integer_to_double(self.integers[..period][index % period]),
            };
        }
        match self.repeated {
            cell if S::LONGEST == Some(1) => cell.unwrap_or(NA_DOUBLE),
            Some(cell) if S::ANY => cell,
            _ if self.kind::<DOUBLES>() == Kind::Double => self.doubles[index],
            _ => integer_to_double(self.integers[index]),
        }
    }
}
