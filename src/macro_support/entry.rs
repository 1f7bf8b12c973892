//! A signature at run time: what an `r_fn!` checks on entry and on return, where extents were not known before.
//!
//! Sizes are doubles here, so that computing with them cannot overflow.

use crate::kernels::common::coerce;
use crate::storage::{Cells, Data, Dynamic, NA_INTEGER, View, is_na_double};
use crate::types::{AnyMode, Character, Double, Integer, Logical, Opaque, Ty};
use crate::values::{Held, Mode, shortcut::Outline};
use rshape_runtime::faults::*;
use std::marker::PhantomData;
use std::ops::RangeInclusive;

/// The position of the result; arguments count from 1.
pub const RESULT: usize = 0;

/// A mode that a signature can state.
pub trait StatedMode: Mode {
    /// Its name in R.
    const NAME: &str;
    /// Whether these cells have it.
    fn has(cells: Cells<'_>) -> bool;
    /// The cells of another mode in this one, if nothing is lost.
    fn convert(x: View<'_>) -> Option<Data>;
}

fn is_all_na(x: View<'_>) -> bool {
    matches!(x.cells, Cells::Logical(cells) if cells.iter().all(|&cell| cell == NA_INTEGER))
}

fn is_all_whole(x: View<'_>) -> bool {
    let is_whole = |&cell: &f64| is_na_double(cell) || cell.fract() == 0.0 && cell.abs() <= f64::from(i32::MAX);
    matches!(x.cells, Cells::Double(cells) if cells.iter().all(is_whole))
}

macro_rules! stated_modes {
    ($($mode:ident $name:literal, |$x:ident| $converts:expr;)*) => {$(
        impl StatedMode for $mode {
            const NAME: &str = $name;

            #[inline]
            fn has(cells: Cells<'_>) -> bool {
                matches!(cells, Cells::$mode(_))
            }

            fn convert($x: View<'_>) -> Option<Data> {
                coerce::to_mode($converts.then_some($x)?, coerce::Mode::$mode).ok()
            }
        }
    )*};
}
stated_modes! {
    Logical "logical", |x| is_all_na(x);
    Integer "integer", |x| is_all_na(x) || is_all_whole(x);
    Double "double", |x| is_all_na(x) || Integer::has(x.cells);
    Character "character", |x| is_all_na(x);
}

impl StatedMode for AnyMode {
    const NAME: &str = "any";

    fn has(cells: Cells<'_>) -> bool {
        !matches!(cells, Cells::Missing)
    }

    fn convert(_: View<'_>) -> Option<Data> {
        None
    }
}

/// `x` in the mode `M`, if it has another.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn converted<M: StatedMode>(x: View<'_>, position: usize) -> Result<Option<Dynamic>> {
    if M::has(x.cells) { Ok(None) } else { conversion::<M>(x, position).map(Some) }
}

#[inline(never)]
fn conversion<M: StatedMode>(x: View<'_>, position: usize) -> Result<Dynamic> {
    match M::convert(x) {
        Some(data) => Ok(Dynamic { data, dim: x.dim.into(), names: x.names.cloned() }),
        None if position == RESULT => Err(ResultMode::error(x.type_name(), M::NAME)),
        None => Err(ArgumentMode::error(position, x.type_name())),
    }
}

/// The extent of `x` along an axis, from 0. A vector's is its length, and a data frame's its rows.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn extent(x: View<'_>, axis: usize) -> f64 {
    x.dim.get(axis).copied().unwrap_or_else(|| if x.names.is_some() { x.height() } else { x.len() }) as f64
}

/// The value of an argument that is stated to be a size.
pub fn count(x: View<'_>, position: usize) -> Result<f64> {
    match *coerce::doubles(x)? {
        [value] if value.fract() == 0.0 => Ok(value),
        _ => Err(Error::new(format!("argument {position} is not one whole number"))),
    }
}

/// Stops unless `x` has one extent in each of these ranges, and is a plain vector if there is one range.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn check_extents(x: View<'_>, position: usize, stated: &[RangeInclusive<f64>]) -> Result<()> {
    let has_rank = x.dim.len() == if stated.len() == 1 { 0 } else { stated.len() };
    let wrong = (0..stated.len()).find(|&axis| !stated[axis].contains(&extent(x, axis)));
    if has_rank && wrong.is_none() { Ok(()) } else { Err(misfit(x, position, stated, wrong.filter(|_| has_rank))) }
}

/// Whether a result with this outline has one extent in each of these ranges.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn has_extents(outline: Outline, stated: &[RangeInclusive<f64>]) -> bool {
    match (outline.dim(), stated) {
        ([], [length]) => length.contains(&(outline.length() as f64)),
        (&[rows, columns], [down, across]) => down.contains(&(rows as f64)) && across.contains(&(columns as f64)),
        _ => false,
    }
}

/// The error for the extent on the `wrong` axis, or without one, for the rank.
#[cold]
fn misfit(x: View<'_>, position: usize, stated: &[RangeInclusive<f64>], wrong: Option<usize>) -> Error {
    let Some(axis) = wrong else {
        return match (position, x.dim.len().max(1)) {
            (_, 1) if stated.len() == 1 => Error::new("an array of rank 1 is no vector; use `as.vector` or `c`"),
            (RESULT, rank) => ResultRank::error(rank, stated.len()),
            (_, rank) => ArgumentRank::error(position, rank, stated.len()),
        };
    };
    let (found, wanted) = (extent(x, axis) as usize, *stated[axis].end() as usize);
    match (position, stated.len()) {
        (RESULT, 1) => ResultLength::error(found, wanted),
        (RESULT, _) => ResultExtent::error(found, wanted),
        (_, 1) => ArgumentLength::error(position, found, wanted),
        _ => ArgumentExtent::error(position, found, wanted),
    }
}

/// An argument that has been found to have the mode `M` and the shape `S`.
pub struct Admitted<'a, M, S> {
    given: View<'a>,
    /// It is boxed so that the usual argument, which needs no conversion, is small.
    converted: Option<Box<Dynamic>>,
    ty: PhantomData<(M, S)>,
}

/// Checks an argument. `S` must admit the `stated` extents.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn admit<'a, M: StatedMode, S>(
    given: View<'a>,
    position: usize,
    stated: &[RangeInclusive<f64>],
) -> Result<Admitted<'a, M, S>> {
    let converted = converted::<M>(given, position)?.map(Box::new);
    check_extents(given, position, stated)?;
    Ok(Admitted { given, converted, ty: PhantomData })
}

impl<M, S> Held for Admitted<'_, M, S> {
    type Ty = Ty<M, S, Opaque>;
    type Holder<'a>
        = View<'a>
    where
        Self: 'a;

    #[inline]
    fn hold(&self) -> View<'_> {
        self.converted.as_deref().map_or(self.given, Dynamic::view)
    }
}

/// Checks a result. It is changed in place, since a value is large to move.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn admit_result<M: StatedMode>(mut result: Result<Dynamic>, stated: &[RangeInclusive<f64>]) -> Result<Dynamic> {
    if let Ok(value) = &mut result {
        if !M::has(value.data.cells()) {
            *value = conversion::<M>(value.view(), RESULT)?;
        }
        check_extents(value.view(), RESULT, stated)?;
    }
    result
}

/// Stops unless the size of this name is at least `floor`.
#[inline]
pub fn check_floor(name: &str, size: f64, floor: f64) -> Result<()> {
    let fault = || EmptySize::error(1).reworded(format!("the size {name} is {size}, which is below {floor}"));
    if size >= floor { Ok(()) } else { Err(fault()) }
}

/// Stops unless a condition, which reads `text`, holds of the `sizes`.
#[inline]
pub fn check_condition(holds: bool, text: &str, sizes: &[(&str, f64)]) -> Result<()> {
    if holds {
        return Ok(());
    }
    let sizes: Vec<String> = sizes.iter().map(|(name, size)| format!("{name} = {size}")).collect();
    Err(UnmetCondition::error(1).reworded(format!("the condition {text} does not hold, with {}", sizes.join(", "))))
}
