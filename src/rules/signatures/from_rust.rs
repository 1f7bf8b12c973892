//! Signatures where R meets Rust.

use crate::rules::prelude::*;

type_fn! {
    /// The result of `r_into!`, against the type that Rust asks for. That type has no sizes to solve for.
    rule StatedResult(result, stated) { Conforms(result, stated, [], ResultPosition) }

    /// An extent that Rust gives an `r_fn!`, against the stated one. It fails for equal extents too, since another impl
    /// of `Agrees` takes those, and rustc must be left with only one.
    rule ExtentAgrees(found, stated, position, rank) {
        let may_agree = match (found, stated) {
            (Unknown, _) => !(stated is Unknown),
            (_, Unknown) => True,
            (AtMost(a), AtMost(b)) => a != b,
            (AtMost, _) => MayBe(found, stated),
            (_, AtMost) => MayBe(stated, found),
            _ => False,
        };
        let shown = |extent| if extent is Unknown { 0 } else { Bound(extent) };
        if may_agree { return True; }
        if rank is 1 { fail ArgumentLength(position, shown(found), shown(stated)) } else { fail ArgumentExtent(position, shown(found), shown(stated)) }
    }

    /// The rule of an `r_fn!` that R code calls. Its checks on return make the result's mode exact.
    fn SharedCall(signature) { |arguments| CalledBy(signature, arguments, False) }
}
