//! `set.seed`.

use crate::faults::{Error, Result};
use crate::kernels::common::coerce;
use crate::storage::{Cells, Dynamic, Generator, NA_INTEGER, View};

/// R's `set.seed`. Of the kinds of generator, only R's defaults exist here.
pub fn set_seed(seed: View<'_>, kind: View<'_>, normal_kind: View<'_>, sample_kind: View<'_>) -> Result<Dynamic> {
    require_default(kind, "kind", "Mersenne-Twister")?;
    require_default(normal_kind, "normal.kind", "Inversion")?;
    require_default(sample_kind, "sample.kind", "Rejection")?;
    let generator = match (seed.cells, coerce::integers(seed)?.first()) {
        (Cells::Null, _) => Generator::unseeded(),
        (_, None | Some(&NA_INTEGER)) => return Err(Error::new("supplied seed is not a valid integer")),
        (_, Some(seed)) => Generator::seeded(seed.cast_unsigned()),
    };
    Generator::replace(Some(generator));
    Ok(Dynamic::default())
}

/// R takes the start of a kind's name for the whole.
fn require_default(kind: View<'_>, argument: &str, default: &str) -> Result<()> {
    match kind.cells {
        Cells::Missing | Cells::Null => Ok(()),
        Cells::Character([Some(name)]) if &**name == "default" || name.len() > 1 && default.starts_with(&**name) => {
            Ok(())
        }
        _ => Err(Error::unsupported(format_args!("a `{argument}` other than \"{default}\" in `set.seed`"))),
    }
}
