//! Lists, data frames, factors, names and known strings. Start with `field.rs`.

mod apply;
mod bind;
mod column;
mod dispatch;
mod factor;
mod field;
mod frame;
mod frame_assign;
mod frame_subset;
mod list;
mod mask;
mod names;
mod operators;
mod strings;
mod subscript;

pub use {
    apply::*, bind::*, column::*, dispatch::*, factor::*, field::*, frame::*, frame_assign::*, frame_subset::*,
    list::*, mask::*, names::*, operators::*, strings::*, subscript::*,
};
