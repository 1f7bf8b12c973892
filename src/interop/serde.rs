//! serde. What is read is checked against the type, so a file cannot make a type lie.

use crate::kernels::common::buffer::cell_count;
use crate::storage::{Dynamic, Names, Text};
use crate::values::{Cell, Owning, Shape, Value};
use rshape_runtime::faults::{self, DimsMismatch, ManyDimnames, WrongNames};
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

type Labels = Option<Vec<Option<String>>>;

/// All that a value holds.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Value", deny_unknown_fields)]
struct Parts<T> {
    #[serde(default)]
    dim: Vec<usize>,
    cells: Vec<Option<T>>,
    #[serde(default)]
    names: Vec<Labels>,
    #[serde(default)]
    titles: Labels,
}

fn labels(names: &Option<Vec<Text>>) -> Labels {
    Some(names.as_ref()?.iter().map(|name| name.as_deref().map(str::to_owned)).collect())
}

fn texts(labels: Labels) -> Option<Vec<Text>> {
    Some(labels?.into_iter().map(|label| label.map(Into::into)).collect())
}

/// In a text format, a plain vector without names is a sequence. Any other value is a struct of `dim`, `cells` (column
/// by column), `names` (for each dimension) and `titles` (of the dimensions). `NA` is `None`.
///
/// ```
/// use rshape::{Double, Matrix, Vector};
///
/// assert_eq!(serde_json::to_string(&rshape::r! { c(1.5, NA) })?, "[1.5,null]");
/// let m: Matrix<Double, 1, 2> = serde_json::from_str(r#"{"dim": [1, 2], "cells": [3, 4]}"#)?;
/// assert!(serde_json::from_str::<Vector<Double, 3>>("[3, 4]").is_err());
/// # Ok::<(), serde_json::Error>(())
/// ```
impl<M: Owning<Owned: Serialize>, S: Shape, K> Serialize for Value<M, S, K> {
    fn serialize<W: Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        let view = self.view();
        let cells = (0..view.len()).map(|index| M::owned(view.cells, index));
        if serializer.is_human_readable() && view.dim.is_empty() && view.names.is_none() {
            return serializer.collect_seq(cells);
        }
        let names = view.names.map_or_else(Vec::new, |names| names.along.iter().map(labels).collect());
        let titles = view.names.and_then(|names| labels(&names.titles));
        Parts { dim: view.dim.to_vec(), cells: cells.collect(), names, titles }.serialize(serializer)
    }
}

/// Fails unless the cells fill the extents, the names fit them, and the type admits them.
impl<'de, M: Owning<Owned: Deserialize<'de>>, S: Shape> Deserialize<'de> for Value<M, S> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let parts: Parts<M::Owned> = match deserializer.is_human_readable() {
            true => deserializer.deserialize_any(EitherForm(PhantomData))?,
            false => Parts::deserialize(deserializer)?,
        };
        parts.joined().and_then(Self::checked).map_err(de::Error::custom)
    }
}

impl<T: Cell> Parts<T> {
    fn joined(self) -> faults::Result<Dynamic> {
        let length = [self.cells.len()];
        let extents = if self.dim.is_empty() { &length[..] } else { &self.dim };
        if cell_count(extents)? != self.cells.len() {
            return Err(DimsMismatch::error(cell_count(extents)?, self.cells.len()));
        }
        let is_named = self.titles.is_some() || self.names.iter().any(Option::is_some);
        for count in [Some(self.names.len()).filter(|_| is_named), self.titles.as_ref().map(Vec::len)] {
            if let Some(count) = count.filter(|&count| count != extents.len()) {
                return Err(ManyDimnames::error(count, extents.len()));
            }
        }
        for (dimension, (names, &extent)) in self.names.iter().zip(extents).enumerate() {
            if let Some(names) = names.as_ref().filter(|names| names.len() != extent) {
                return Err(WrongNames::error(dimension + 1, names.len(), extent));
            }
        }
        let names = Names {
            along: self.names.into_iter().map(texts).collect(),
            titles: texts(self.titles),
            ..Names::default()
        };
        let data = T::gather(self.cells.into_iter());
        Ok(Dynamic { dim: self.dim.into(), names: is_named.then(|| Arc::new(names)), ..data.into() })
    }
}

/// Reads a sequence or a struct, whichever the text has.
struct EitherForm<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for EitherForm<T> {
    type Value = Parts<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a sequence of cells, or a map with `dim` and `cells`")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, cells: A) -> Result<Parts<T>, A::Error> {
        let cells = Vec::deserialize(SeqAccessDeserializer::new(cells))?;
        Ok(Parts { dim: Vec::new(), cells, names: Vec::new(), titles: None })
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Parts<T>, A::Error> {
        Parts::deserialize(MapAccessDeserializer::new(fields))
    }
}
