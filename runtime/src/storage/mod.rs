//! How values lie in memory, whatever their types say.

mod arguments;
mod cell;
mod dynamic;
mod function;
mod generator;
mod object;
mod room;
mod stack;
mod view;

pub use arguments::{Argument, Arguments, OwnedArguments};
pub use cell::{MAX_LENGTH, NA_DOUBLE, NA_INTEGER, Text, integer_to_double, is_na_double};
pub use dynamic::{Buffer, Data, Dynamic, Extents, Names};
pub use function::{Closure, Code, Node, OwnedClosure, Slot};
pub use generator::Generator;
pub use object::{Class, Item, Levels, Rows};
pub use room::{Heap, Inline, Number, Numbers, Room};
pub use stack::{calls_left, nested};
pub use view::{Cells, View};
