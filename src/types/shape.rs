//! Shapes: a length, or a list of extents.

use super::*;
use crate::typelevel::*;

type_fn! {
    /// The shape of a plain vector, which has a length and no dimensions.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Len(pub length);
    /// The shape of an array: a list with one extent for each dimension. Its rank is the length of the list.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Dim(pub extents);
    /// A shape whose rank is known only at run time, such as that of `m[keep, ]`, which may drop to a vector.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct AnyShape;

    /// The product of a list of extents.
    fn Volume(extents) { Fold(extents, 1, |cells, extent| ExtentProduct(cells, extent)) }

    /// The number of cells in a shape.
    fn CellsIn(shape) { match shape { Len(extent) => extent, Dim(extents) => Volume(extents), _ => Unknown } }

    /// The extents of an array; a vector counts as having one.
    fn ExtentsIn(shape) { if shape is Dim { shape.extents } else { [CellsIn(shape)] } }

    /// The rank as messages give it: 1 for a vector.
    fn RankOf(shape) { Length(ExtentsIn(shape)) }

    /// The shape with `f(extent)` for each extent.
    fn MapExtents(shape, f) { match shape { Len(length) => Len(f(length)), Dim(extents) => Dim(Map(extents, f)), _ => shape } }

    /// Whether every extent is a size, so that the shape is known in full, if perhaps in variables.
    fn IsSized(shape) { match shape { Len(length) => IsSize(length), Dim(extents) => All(extents, |extent| IsSize(extent)), _ => False } }
}
