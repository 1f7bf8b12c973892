//! Sequences of values with optional names: the arguments of a call, `...`, and what a closure captures.

use super::{Cells, Dynamic, View};
use std::sync::Arc;

/// One argument.
#[derive(Clone, Copy, Debug)]
pub struct Argument<'a> {
    /// The name before `=`.
    pub name: Option<&'a str>,
    /// The variable's name if the argument is a bare variable, for `cbind`; its text, for `stopifnot`.
    pub label: Option<&'static str>,
    /// Its value.
    pub value: View<'a>,
}

/// One argument that owns its value.
#[derive(Debug)]
pub struct OwnedArgument {
    name: Option<Box<str>>,
    label: Option<&'static str>,
    value: Dynamic,
}

/// Arguments that own their values.
pub type OwnedArguments = Arc<[OwnedArgument]>;

/// Borrowed arguments.
#[derive(Clone, Copy, Debug)]
pub enum Arguments<'a> {
    /// On the caller's stack, so that a call copies nothing.
    Borrowed(&'a [Argument<'a>]),
    /// Kept by a value that outlives the call.
    Owned(&'a [OwnedArgument]),
}

impl<'a> Argument<'a> {
    /// An argument given by position.
    #[inline]
    pub const fn positional(value: View<'a>) -> Self {
        Self { name: None, label: None, value }
    }
}

impl<'a> Arguments<'a> {
    /// No arguments.
    pub const NONE: Self = Self::Borrowed(&[]);

    /// The arguments as the value of `...`.
    #[inline]
    pub const fn view(self) -> View<'a> {
        View::plain(Cells::List(self))
    }

    /// How many there are.
    #[inline]
    pub fn len(self) -> usize {
        match self {
            Self::Borrowed(items) => items.len(),
            Self::Owned(items) => items.len(),
        }
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// The argument at `index`, which must be below [`len`](Self::len).
    #[inline]
    pub fn get(self, index: usize) -> Argument<'a> {
        match self {
            Self::Borrowed(items) => items[index],
            Self::Owned(items) => {
                let OwnedArgument { name, label, value } = &items[index];
                Argument { name: name.as_deref(), label: *label, value: value.view() }
            }
        }
    }

    /// The arguments in order.
    #[inline]
    pub fn iter(self) -> impl ExactSizeIterator<Item = Argument<'a>> + DoubleEndedIterator + Clone {
        (0..self.len()).map(move |index| self.get(index))
    }

    /// Their values in order.
    #[inline]
    pub fn values(self) -> impl ExactSizeIterator<Item = View<'a>> + DoubleEndedIterator + Clone {
        self.iter().map(|argument| argument.value)
    }

    /// Copies the arguments.
    pub fn to_owned(self) -> OwnedArguments {
        self.iter()
            .map(|Argument { name, label, value }| OwnedArgument {
                name: name.map(Box::from),
                label,
                value: value.to_dynamic(),
            })
            .collect()
    }
}
