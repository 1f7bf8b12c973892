//! Text: `paste`, `sprintf` and changes of case.

use crate::rules::prelude::*;

type_fn! {
    /// `paste`. It recycles without complaint, and reads an empty argument as "".
    fn Pasted(dots, collapse) {
        let longest = Fold(dots.types, 0, |so_far, x| Longer(so_far, if x is Ty(Foreign) { Unknown } else { LengthOf(x) }));
        match collapse {
            Missing | Ty(Null) => Vector(Character, longest),
            Ty(Character) => Scalar(Character),
            _ => Vector(Character, Unknown),
        }
    }

    /// `sprintf`.
    fn Formatted(format, dots) {
        let lengths = Map(Cons(format, dots.types), |x| LengthOf(x));
        let length = LongestOf(lengths, |long, short| fail UnevenFormat(long, short))?;
        Plain(Character, if ShapeOf(format) is Len { Len(length) } else { AnyShape })
    }

    /// `toupper` and its kin. Only strings keep their dimensions.
    fn Recased(x) {
        match x {
            Ty(Character, shape) => Plain(Character, shape),
            Ty(AnyMode | Foreign, Dim | AnyShape) => Plain(Character, AnyShape),
            _ => Vector(Character, LengthOf(x)),
        }
    }

    /// `format`.
    fn Shown(x) { if MayBeNull(x) || ModeOf(x) is Function { Plain(Character, AnyShape) } else { Plain(Character, ShapeOf(x)) } }
}
