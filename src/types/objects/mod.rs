//! Lists, data frames and factors, and what types know of names.

use crate::typelevel::*;
use crate::types::*;

type_fn! {
    /// What two values share that are not both plain and without labels; `[]` if they are. `join(a, b)` joins or widens
    /// the types of two parts, and `join_extents(m, n)` two extents.
    fn JoinObjects(a, b, join, join_extents) { if a is Never { join(a, join_extents(b, b)) } else { [] } }

    /// `x` with `on_part(type)` for each type that it holds, and `on_extent(extent)` for each extent in its mode.
    fn MapParts(x, on_part, on_extent) { if x is Never { on_part(on_extent(x)) } else { x } }
}
