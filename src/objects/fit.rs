//! The rules between a list or a data frame and a Rust struct.

use super::part::Part;
use crate::faults::{FieldLength, FieldMode, FieldRank, MissingField};
use crate::rules::FieldsOf;
use crate::typelevel::*;
use crate::types::*;

/// What a field of the Rust type `P` asks of its part.
pub type StatedPart<P> = <P as Part>::Stated;

/// A data frame with this many rows, each of which is the struct `P`.
pub type StatedRows<P, Rows> = Stacked<StatedPart<P>, Rows>;

type_fn! {
    /// A data frame with a column for each field of `row`.
    fn Stacked(row, rows) { Record(Map(row.labels.parts, |part| AsColumn(part)), row.labels.titles, InOrder, rows) }

    /// The type of a struct in R.
    fn ListType(parts, titles) { Ty(Foreign, Len(Length(parts)), Opaque, Fields(parts, titles, InOrder, [])) }

    /// The result of an `r_fn!`'s body, which may have more fields than the struct.
    fn AtLeastFields(x) {
        match x.labels { Fields(parts, titles, _, rows) => Record(parts, titles, Partly, rows), _ => x }
    }

    /// The part with exactly this name. Unlike in R, a name that is surely absent is a fault.
    fn PartNamed(x, name) {
        match FieldsOf(x) {
            Fields => match PlaceOf(FieldsOf(x), name) {
                Unknown => Unmodelled,
                0 => fail MissingField(name, Among(FieldsOf(x).titles)),
                position => PartAt(FieldsOf(x), position),
            },
            _ => if IsOpen(ModeOf(x)) && !IsFactor(x) { Unmodelled } else { fail MissingField(name, Among([])) },
        }
    }

    /// The proposition that `x` may have the type that a field states. Integers pass for doubles, and a factor for strings.
    fn MayFit(x, stated) {
        let mode = if IsFactor(x) { Character } else { ModeOf(x) };
        match (mode, stated.mode) {
            _ if stated.labels is Fields => TryMap(Zip(stated.labels.parts, stated.labels.titles), |field| {
                let part = PartNamed(x, field.second)?;
                MayFit(part, field.first)
            }),
            (_, AnyMode) => ShapeMayFit(x.shape, stated.shape),
            _ if IsList(x) || IsFrame(x) => fail FieldMode(ListMode, stated.mode),
            _ if IsOpen(mode) || SameTag(mode, stated.mode) || mode is Integer && stated.mode is Double => ShapeMayFit(x.shape, stated.shape),
            _ => fail FieldMode(ShownMode(x), stated.mode),
        }
    }

    /// The same for its shape.
    fn ShapeMayFit(found, stated) {
        if found is AnyShape || stated is AnyShape { return True; }
        if RankOf(found) != RankOf(stated) { fail FieldRank(RankOf(found), RankOf(stated)); }
        TryMap(Zip(ExtentsIn(found), ExtentsIn(stated)), |pair| {
            if Differ(pair.first, pair.second) { fail FieldLength(pair.first, pair.second) } else { True }
        })
    }

    /// `x.get::<name!(..)>()`.
    rule GetField(x, name) { PartNamed(x, name) }

    /// One of `x.items()`.
    rule GetItem(x) { ElementOf(x) }

    /// A struct from a list.
    rule IntoStruct(x, stated) { MayFit(x, stated)?; NullType }

    /// One struct for each row, each field of which is one cell of its column.
    rule IntoRows(x, stated) {
        MayFit(if IsFrame(x) { WithRows(x, 1) } else if IsList(x) { MapParts(x, |part| WithLength(part, 1), |rows| rows) } else { x }, stated)?;
        NullType
    }

    /// A data frame with one row for each struct.
    rule FromRows(row) {
        TryMap(row.labels.parts, |part| if IsObject(part) { fail FieldMode(ListMode, Double) } else { ShapeMayFit(part.shape, Len(1)) })?;
        Stacked(row, Unknown)
    }
}
