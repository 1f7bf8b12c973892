//! Arguments: packing them into `...`, and using ones that may be missing.

use crate::rules::prelude::*;

type_fn! {
    /// Its operands as `Dots`.
    rule Pack() { Dots(operands) }

    /// `Dots` with the names of its arguments.
    rule Label(dots, names) { if dots is Dots { Dots(dots.types, names) } else { dots } }

    /// For each argument, its name or `[]`.
    fn NamesIn(dots) { if dots.names is [] { Map(dots.types, |argument| []) } else { dots.names } }

    /// The arguments of one `Dots`, and then those of another.
    fn Joined(front, back) {
        let names = if front.names is [] && back.names is [] { [] } else { Concat(NamesIn(front), NamesIn(back)) };
        Dots(Concat(front.types, back.types), names)
    }

    /// Two `Dots` as one.
    rule Splice(front, back) {
        match (front, back) {
            (Dots(first), Dots(second)) if Length(first) + Length(second) <= 2 * MostListed => Joined(front, back),
            _ => Unmodelled,
        }
    }

    /// The first use of an argument or of a variable that may have no value.
    rule Force(x) { match x { Missing => fail MissingArgument(), Never => Unmodelled, _ => x } }

    /// An argument that says less, so that rustc can answer many calls from one. It loses its contents, and if
    /// `familiar` is `Dots`, also a shape that none of those has.
    rule Blur(x, familiar) {
        if !(x is Ty(Logical | Integer | Double | Character | AnyMode)) { return x; }
        Plain(ModeOf(x), match ShapeOf(x) {
            shape if !(familiar is Dots) || Any(familiar.types, |other| Same(ShapeOf(other), shape)) => shape,
            shape if shape is Len(1) | AnyShape => shape,
            Dim(extents) => Dim(Map(extents, |extent| Unknown)),
            _ => Len(Unknown),
        })
    }

    /// `missing(x)`.
    rule IsMissing(x) { if x is Ty(AnyMode | Foreign | Faulty, AnyShape) | Never { Scalar(Logical) } else { Truth(x is Missing) } }

    /// A value that was stored before a variable changed. Were it a function that reads the variable, it would have the
    /// old value where R has the new.
    rule Fresh(x) { if ModeOf(x) is Function { Refusal(fail StaleClosure()) } else { x } }
}
