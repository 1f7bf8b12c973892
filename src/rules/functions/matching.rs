//! Matching arguments to formals where the translator could not, as when they arrive through `...`: by whole name,
//! then by the start of a name, then by position.

use crate::rules::prelude::*;

type_fn! {
    /// Among a function's formals: an ordinary one. Its name is a `Text`, or `[]` where no call needs it.
    struct Formal(name);
    /// Among a function's formals: `...`.
    struct Rest;
    /// Among a function's formals: one that R has and rshape does not.
    struct Refused(name);
    /// Among a function's formals: one that an argument has taken by name.
    struct Taken(argument);

    /// One argument for each supported formal; `Unknown` if that cannot be told, or one lands on a refused formal.
    fn Matched(formals, dots) {
        if dots.names is [] { return Positional(formals, Map(dots.types, |argument| Pair([], argument))); }
        if Any(formals, |formal| formal is Formal([])) { return Unknown; }
        let whole = ByName(Pair(formals, Zip(dots.names, dots.types)), False);
        let Pair(left, arguments) = ByName(whole, True);
        if left is Unknown { Unknown } else { Positional(left, arguments) }
    }

    /// From the formals and the named or unnamed arguments, those that are left once the named ones have been placed.
    fn ByName(state, partial) {
        Fold(state.second, Pair(state.first, []), |so_far, argument| {
            let Pair(formals, unplaced) = so_far;
            // The start of a name counts only before `...`.
            let marked = Reverse(Fold(formals, Pair([], True), |seen, formal| match formal {
                Formal(name) | Refused(name) => {
                    let fits = if partial { seen.second && StartsWith(name, argument.first) } else { SameText(name, argument.first) };
                    Pair(Cons(Pair(formal, fits), seen.first), seen.second)
                }
                _ => Pair(Cons(Pair(formal, False), seen.first), seen.second && !(formal is Rest)),
            }).first);
            match Filter(marked, |mark| mark.second) {
                [] => Pair(formals, Concat(unplaced, [argument])),
                [Pair(Formal)] => Pair(Map(marked, |mark| if mark.second { Taken(argument.second) } else { mark.first }), unplaced),
                _ => Pair(Unknown, []),
            }
        })
    }

    /// Gives each free formal the next argument without a name, and `...` all that are left.
    fn Positional(formals, arguments) {
        let named = Filter(arguments, |argument| argument.first is Text);
        let Pair(matched, left) = Fold(formals, Pair([], arguments), |state, formal| {
            let Pair(done, waiting) = state;
            let unnamed = Filter(waiting, |argument| argument.first is []);
            match formal {
                _ if waiting is Unknown => state,
                Taken(argument) => Pair(Cons(argument, done), waiting),
                Rest => {
                    let names = if named is [] { [] } else { Map(waiting, |argument| argument.first) };
                    Pair(Cons(Dots(Map(waiting, |argument| argument.second), names), done), [])
                }
                Refused => if unnamed is [] { state } else { Pair([], Unknown) },
                _ if unnamed is [] => Pair(Cons(Missing, done), waiting),
                _ => Pair(Cons(unnamed.head.second, done), WithoutFirstUnnamed(waiting)),
            }
        });
        match left {
            [] => Reverse(matched),
            // A base function may have more arguments in R than here, and the name may be one of those.
            _ if left is Unknown || !(named is []) => Unknown,
            _ => fail UnusedArgument(Length(arguments), Length(formals)),
        }
    }

    /// The arguments without the first that has no name.
    fn WithoutFirstUnnamed(arguments) {
        if arguments.head.first is [] { arguments.tail } else { Cons(arguments.head, WithoutFirstUnnamed(arguments.tail)) }
    }
}
