//! Names that R has something for, and rshape has not.

use crate::faults::{Error, Result, Site};
use crate::storage::{Cells, View};

/// Stops unless the variable `name` is defined. R would go on with its own, as it does in `rivers <- rivers[1:3]`.
#[inline]
pub fn provided(x: View<'_>, name: &str, site: &'static Site) -> Result<()> {
    match x.cells {
        Cells::Missing => Err(Error::unsupported(format_args!("R's `{name}`")).at(site)),
        _ => super::found(x, name, site),
    }
}
