//! The type of a macro's result.

use crate::rules::prelude::*;

type_fn! {
    /// `found` is what all knowledge gives, and `promised` what Rust may rely on, or `Missing` if nothing was promised. A
    /// fault in either has no type to promise: there it is reported, or lies in a branch that `found` rules out.
    rule Edge(found, promised) { if promised is Missing | Ty(Faulty) || found is Ty(Faulty) { Forgotten(found, 1) } else { promised } }
}
