//! Modes: what kind of cell a value holds, and how R coerces one kind to another.

use crate::typelevel::*;

type_fn! {
    /// The mode of `NULL`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Null;
    /// The mode of `TRUE`, `FALSE` and `NA`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Logical;
    /// The mode of whole numbers of 32 bits, such as `1L` and `1:3`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Integer;
    /// The mode of floating-point numbers, such as `1` and `2.5`.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Double;
    /// The mode of strings.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct Character;
    /// The mode of a function. Its body is part of the type, so each call is checked with its own arguments.
    struct Function(pub code, pub formals);
    /// A mode that is known only at run time.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    struct AnyMode;
    /// The mode of a value from code that is not modelled. It may be a list, or an object with its own operators.
    struct Foreign;
    /// The mode of what a failed rule gives. No later rule complains about it, so one fault is one error.
    struct Faulty;

    /// Whether the mode is known only at run time.
    fn IsOpen(mode) { mode is AnyMode | Foreign }

    /// Whether arithmetic on this mode always fails.
    fn IsNonNumeric(mode) { mode is Character | Function }

    /// The mode that holds the cells of both: `NULL` < logical < integer < double < character.
    fn Coerce(a, b) {
        match (a, b) {
            (Foreign, _) => a,
            (_, Foreign) => b,
            _ if a is Character || b is Character => Character,
            _ if a is AnyMode | Function || b is AnyMode | Function => AnyMode,
            _ if a is Double || b is Null || a is Integer && b is Logical => a,
            _ => b,
        }
    }

    /// The mode that arithmetic on this mode gives: logicals count as integers.
    fn Counted(mode) { if mode is Null | Logical { Integer } else { mode } }

    /// The mode of a sum of the two. A double wins even over an unknown mode, since a string would have failed.
    fn NumericMode(a, b) { if a is Double || b is Double { Double } else { Counted(Coerce(a, b)) } }
}
