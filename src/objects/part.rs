//! The Rust types that a field of a record can have, and how each is read from R.

use crate::kernels::common::coerce;
use crate::storage::{Cells, Data, Dynamic, View};
use crate::typelevel::Term;
use crate::types::{Character, Double, Integer, Len, Logical, Opaque, Ty, Unknown};
use crate::values::{Atomic, Checkable, Held, Shape, Value};
use rshape_runtime::faults::{self, Error, Result};

/// A type that a field of a [`Record`](crate::Record) can have.
#[diagnostic::on_unimplemented(
    message = "R code cannot read or give the type `{Self}`",
    label = "use `f64`, `i32`, `bool` or `String`, an `Option`, `Vec` or array of one, a `Value`, or a derived `Record`",
    note = "see `records` in rshape's error index"
)]
pub trait Part: Held + Sized {
    /// What the rules ask of the R value.
    type Stated: Term;
    /// Reads it.
    fn read(x: View<'_>) -> Result<Self>;

    /// A column of these with no rows.
    fn no_cells() -> Dynamic {
        Data::Logical(Default::default()).into()
    }
}

/// `x` in the mode called `wanted`, if it has that mode or may pass for it.
fn in_mode(x: View<'_>, wanted: &str) -> Result<Dynamic> {
    match (x.labels(), x.cells) {
        (Some(labels), _) if wanted == "character" => Ok(Data::Character(labels).into()),
        (None, Cells::Integer(_)) if wanted == "double" => {
            Ok(Dynamic { data: coerce::to_mode(x, coerce::Mode::Double)?, ..x.to_dynamic() })
        }
        _ if x.mode_name() == wanted || wanted == "any mode" => Ok(x.to_dynamic()),
        _ => Err(faults::FieldMode::error(x.mode_name(), wanted)),
    }
}

impl<M: Checkable, S: Shape> Part for Value<M, S> {
    type Stated = Ty<M, S, Opaque>;

    fn read(x: View<'_>) -> Result<Self> {
        Self::checked(in_mode(x, M::NAME)?)
    }

    fn no_cells() -> Dynamic {
        let modes = [Data::Integer(Default::default()), Data::Double(Default::default()), Data::Character(Vec::new())];
        modes
            .into_iter()
            .map(Dynamic::from)
            .find(|empty| empty.view().type_name() == M::NAME)
            .unwrap_or_else(<bool as Part>::no_cells)
    }
}

/// One cell of a vector, as Rust holds it.
pub trait Element: crate::Cell {
    /// All the cells of `x`.
    fn read_all(x: View<'_>) -> Result<Vec<Self>>;
}

fn cells<M: Atomic + Checkable, T>(x: View<'_>, own: impl Fn(Option<M::Item<'_>>) -> Option<T>) -> Result<Vec<T>> {
    if x.dim.len() > 1 {
        return Err(faults::FieldRank::error(x.dim.len(), 1));
    }
    let converted = in_mode(x, M::NAME)?;
    let cells = (0..x.len()).map(|at| own(M::read(converted.view().cells, at)));
    cells.collect::<Option<_>>().ok_or_else(|| Error::new("it holds NA, which needs an `Option`"))
}

macro_rules! elements {
    ($($type:ty: $mode:ident by $own:expr;)*) => {$(
        elements!(@one $type, $mode, |cell| cell.map($own));
        elements!(@one Option<$type>, $mode, |cell| Some(cell.map($own)));
    )*};
    (@one $type:ty, $mode:ident, $read:expr) => {
        impl Element for $type {
            fn read_all(x: View<'_>) -> Result<Vec<Self>> {
                cells::<$mode, Self>(x, $read)
            }
        }

        impl Part for $type {
            type Stated = Ty<$mode, Len<typenum::U1>, Opaque>;

            fn read(x: View<'_>) -> Result<Self> {
                let cells = <[Self; 1]>::try_from(Self::read_all(x)?).map_err(|_| faults::FieldLength::error(x.len(), 1));
                cells.map(|[cell]| cell)
            }

            fn no_cells() -> Dynamic {
                Data::$mode(Default::default()).into()
            }
        }
    };
}

elements! {
    f64: Double by f64::from;
    i32: Integer by i32::from;
    bool: Logical by bool::from;
    String: Character by str::to_owned;
}

impl<C: Element> Part for Vec<C> {
    type Stated = Ty<C::Mode, Len<Unknown>, Opaque>;

    fn read(x: View<'_>) -> Result<Self> {
        C::read_all(x)
    }
}

impl<C: Element, const N: usize> Part for [C; N]
where
    Self: Held<Ty: Term>,
{
    type Stated = <Self as Held>::Ty;

    fn read(x: View<'_>) -> Result<Self> {
        C::read_all(x)?.try_into().map_err(|_| faults::FieldLength::error(x.len(), N))
    }
}
