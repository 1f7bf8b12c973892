//! Calls. A function's type is its body, so the result's type is computed from the arguments' types.

use crate::rules::prelude::*;

type_fn! {
    /// In a signature: an ordinary formal argument.
    struct Formal;
    /// In a signature: `...`.
    struct Rest;
    /// In a signature: a formal argument that R has and rshape does not.
    struct Refused;

    /// A request to evaluate the body `code` on `arguments`, and to go on with `then(result)`. A rule cannot do that
    /// itself, because bodies are written by the translator, after the rules.
    struct Invoke(code, arguments, then);

    /// One argument for each formal, matched by position; `Unknown` if one lands on a refused formal.
    fn Positional(signature, arguments) {
        let state = Fold(signature, Pair([], arguments), |state, formal| match (formal, state.1) {
            (_, Unknown) => state,
            (Rest, left) => Pair(Cons(Dots(left), state.0), []),
            (Refused, left) => if left is [] { state } else { Pair([], Unknown) },
            (_, []) => Pair(Cons(Missing, state.0), []),
            (_, left) => Pair(Cons(left.0, state.0), left.1),
        });
        match state.1 {
            Unknown => Unknown,
            [] => Reverse(state.0),
            _ => fail UnusedArgument(Length(arguments), Length(signature)),
        }
    }

    /// Calls `f` on `Dots` of positional arguments, and goes on with `then(result)`.
    fn Calling(f, arguments, then) {
        match (ModeOf(f), arguments) {
            (Function(code, signature), Dots(items)) => match Positional(signature, items) {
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
        Calling(f, Dots(Concat(leading, dots.0)), |result| match result {
            Ty(Faulty) => result,
            Ty(Foreign | Function) => Unmodelled,
            Ty => then(result),
            _ => Unmodelled,
        })
    }

    /// `f(...)`, matched by position.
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
