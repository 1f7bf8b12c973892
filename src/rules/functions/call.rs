//! Calls. A function's type is its body, so the result's type is computed from the arguments' types.

use crate::rules::prelude::*;

type_fn! {
    /// Calls `f` on `Dots` of arguments, and goes on with `then(result)`.
    fn Calling(f, arguments, then) {
        match (ModeOf(f), arguments) {
            (Function(code, signature), Dots) => match Matched(signature, arguments) {
                Unknown => then(Unmodelled),
                matched => { matched?; Invoke(code, matched, then) }
            },
            (Null | Logical | Integer | Double | Character, _) => fail NotFunction(ModeOf(f)),
            (Faulty, _) => f,
            _ => then(Unmodelled),
        }
    }

    /// Calls the function argument of `sapply` or its kin on `leading` and then on their own `...`. `then` sees only
    /// results of a modelled type.
    fn Applying(f, leading, dots, then) {
        if ModeOf(f) is Character || !(dots is Dots) { return Unmodelled; }
        Calling(f, Joined(Dots(leading), dots), |result| match result {
            Ty(Faulty) => result,
            Ty(Foreign | Function) => Unmodelled,
            Ty => then(result),
            _ => Unmodelled,
        })
    }

    /// `f(...)`, with the arguments still to be matched.
    rule Call(f, arguments) { Calling(f, arguments, |result| result) }

    /// `f(...)`, with one argument for each formal.
    rule CallMatched(f, arguments) {
        match (ModeOf(f), arguments) {
            (Function(code), Dots(items)) => Invoke(code, items, |result| result),
            _ => Calling(f, Unmodelled, |result| result),
        }
    }

    /// The function that a name in call position finds: R passes over variables that hold data.
    rule Pick(variable, fallback) {
        match ModeOf(variable) {
            Function | Faulty => variable,
            AnyMode | Foreign if MayBe(LengthOf(variable), 1) => Unmodelled,
            _ => fallback,
        }
    }
}
