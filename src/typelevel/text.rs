//! Text as a type: a list of bytes, so that any two macro calls agree on the type for `"beta"`.

use super::digit::{Digit, X0};
use super::*;
use std::marker::PhantomData;

/// One byte of UTF-8, as two hexadecimal digits. It is its own tag, so two bytes compare in one step.
pub struct Byte<High, Low>(PhantomData<(High, Low)>);

term!([High: Digit, Low: Digit] Byte<High, Low>, tag Tagged<X0, X0, X0, High, Low>);

type_fn! {
    /// A string, or the name of an argument.
    struct Text(pub bytes);

    /// The bytes of `text` that follow `start`, or `False` if it starts otherwise.
    fn Following(text, start) {
        Fold(start.bytes, text.bytes, |rest, byte| if SameTag(rest.head, byte) { rest.tail } else { False })
    }

    /// Whether both are texts, and the same.
    fn SameText(a, b) { a is Text && b is Text && Following(a, b) is [] }

    /// Whether both are texts, and `text` starts with `start`: R's partial matching.
    fn StartsWith(text, start) { text is Text && start is Text && !(Following(text, start) is False) }
}
