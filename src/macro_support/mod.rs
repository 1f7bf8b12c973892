//! What translated R code calls. It is reachable only because macros expand in other crates, and may change in any
//! release. `docs/architecture.md` shows how the pieces fit.

mod branches;
mod check;
mod compact;
mod cursor;
mod entry;
mod guards;
mod input;
mod numerals;
mod outcome;
mod provided;
pub mod quick;
mod shared;
mod stated;
mod visibility;
mod witness;

pub use branches::*;
pub use check::*;
pub use compact::*;
pub use cursor::*;
pub use entry::*;
pub use guards::*;
pub use input::*;
pub use numerals::*;
pub use outcome::*;
pub use provided::*;
pub use shared::*;
pub use stated::*;
pub use visibility::*;
pub use witness::*;

pub use crate::api::op as base;
pub use crate::faults::{
    At, Both, Check, Entry, Error, ErrorKind, Fine, Holds, N, Quoted, Result, Site, Sound, Verdict, catalogue,
    the_operation_at_fault,
};
pub use crate::kernels::elementwise::arithmetic::power_cell;
pub use crate::objects::derived::*;
pub use crate::rules::exported::*;
pub use crate::storage::{
    Argument, Arguments, Cells, Closure, Code, Data, Dynamic, NA_DOUBLE, NA_INTEGER, Names, Node, Slot, View,
};
pub use crate::typelevel::{Byte, Minus, Pair, Rule, Text, digit::*};
pub use crate::types::{Alike, Factor, Fields, Glossary, InOrder, Partly};
pub use crate::types::{
    AnyMode, AnyShape, AnyValue, Between, Character, Dots, Double, Integer, Len, Listed, Logical, Missing, Na, Never,
    Null, NullType, Opaque, Run, Ty, Unmodelled,
};
pub use crate::types::{
    AtMost, Difference, Dim, Foreign, Fraction, Infinite, Plus, Poly, Strings, Times, Unknown, Var,
};
pub use crate::values::shortcut::{Grid, Outline, Scratch};
pub use crate::values::{Kernel, NatOf, Size, Value, done, or_panic};
pub use frunk_core::hlist::{HCons, HNil};
pub use std::ops::Shl;
pub use typenum::consts::*;
pub use typenum::{UInt, UTerm};

/// The type of the base function `Op` as a value, whose calls go by `Rule`.
pub type BuiltinBy<Op, Rule> = crate::types::Scalar<
    crate::types::Function<
        crate::rules::Code<crate::rules::BaseBody<Rule>, HNil>,
        <Op as crate::values::Kernel>::Signature,
    >,
>;

/// The path on which a script starts, where the command has raised rustc's recursion limit.
pub type DeepStart<'a> = Marked<'a, U64, B1>;

/// The path on which the code of a macro starts.
pub type Start<'a> = Marked<'a, crate::values::Fuel, HNil>;

/// rustc proves a bound that has no variable in it twice, once in a context of its own with no cache. The lifetime is
/// such a variable, and halves the time that a function's body takes to check.
type Marked<'a, Fuel, Explains> = crate::rules::Live<Fuel, crate::rules::Code<&'a (), HNil>, HNil, HNil, Explains>;
