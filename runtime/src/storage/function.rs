//! Functions at run time.
//!
//! A closure is a static [`Node`] and the data that it captured. The functions that it calls are further nodes over
//! the same data, so recursion needs no cycle of owners.

use super::{Argument, Arguments, Cells, Dynamic, OwnedArguments, View};
use crate::faults::{Error, Result};
use smallvec::SmallVec;
use std::fmt;

/// The compiled body of a function.
#[derive(Debug)]
pub struct Code {
    /// The function's R text, which is how it prints.
    pub source: &'static str,
    /// The names of the formal arguments, `...` among them. A leading `!` marks one that rshape does not support.
    pub formals: &'static [&'static str],
    /// The body. It takes one view for each supported formal argument; `...` is a list.
    pub run: for<'a> fn(Closure<'a>, &[View<'a>]) -> Result<Dynamic>,
}

/// Where a function finds one of its free variables.
pub enum Slot {
    /// At this index of the captured data.
    Data(usize),
    /// It is another function over the same captured data.
    Function(&'static Node),
}

/// A function's code, and the places of its free variables.
pub struct Node {
    /// The code.
    pub code: &'static Code,
    /// One slot for each free variable.
    pub slots: &'static [Slot],
}

// Nodes form cycles, which a derived `Debug` would follow for ever.
impl fmt::Debug for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.code.source)
    }
}

/// A function that borrows what it captured.
#[derive(Clone, Copy, Debug)]
pub struct Closure<'a> {
    /// The code and its wiring.
    pub node: &'static Node,
    /// The captured data.
    pub captured: Arguments<'a>,
}

/// A function that owns what it captured.
#[derive(Clone, Debug)]
pub struct OwnedClosure {
    node: &'static Node,
    captured: OwnedArguments,
}

impl OwnedClosure {
    /// Borrows the function.
    #[inline]
    pub fn borrow(&self) -> Closure<'_> {
        Closure { node: self.node, captured: Arguments::Owned(&self.captured) }
    }
}

impl<'a> Closure<'a> {
    /// Copies what the function captured.
    pub fn to_owned(self) -> OwnedClosure {
        OwnedClosure { node: self.node, captured: self.captured.to_owned() }
    }

    /// The value of the free variable at `index`.
    #[inline]
    pub fn free(self, index: usize) -> View<'a> {
        match self.node.slots[index] {
            Slot::Data(at) => self.captured.get(at).value,
            Slot::Function(node) => View::plain(Cells::Function(Self { node, ..self })),
        }
    }

    /// Calls the function with arguments that are already in the order of its formals.
    pub fn call_matched(self, arguments: &[View<'_>]) -> Result<Dynamic> {
        super::stack::nested(|| (self.node.code.run)(self, arguments))
    }

    /// Calls the function, matching the arguments as R does: by exact name, by partial name, then by position.
    pub fn call(self, arguments: &[Argument<'_>]) -> Result<Dynamic> {
        let formals = self.node.code.formals;
        let name_of = |formal: usize| formals[formal].trim_start_matches('!');
        let dots = formals.iter().position(|&formal| formal == "...");
        let before_dots = dots.unwrap_or(formals.len());
        let mut bound: SmallVec<[Option<View<'_>>; 6]> = smallvec::smallvec![None; formals.len()];
        let mut rest: SmallVec<[Argument<'_>; 4]> = SmallVec::new();
        let exact = |name: &str| (0..formals.len()).find(|&formal| name_of(formal) == name);
        let twice = |formal: usize| {
            Error::new(format!("formal argument \"{}\" matched by multiple actual arguments", name_of(formal)))
        };

        for argument in arguments {
            if let Some(formal) = argument.name.and_then(exact)
                && bound[formal].replace(argument.value).is_some()
            {
                return Err(twice(formal));
            }
        }
        let open: SmallVec<[usize; 6]> = (0..before_dots).filter(|&formal| bound[formal].is_none()).collect();
        for (position, argument) in arguments.iter().enumerate() {
            if argument.name.and_then(exact).is_some() {
                continue;
            }
            let mut partial =
                open.iter().filter(|&&formal| argument.name.is_some_and(|n| name_of(formal).starts_with(n)));
            match (partial.next(), partial.next()) {
                (None, _) => rest.push(*argument),
                (Some(&formal), None) if bound[formal].replace(argument.value).is_some() => return Err(twice(formal)),
                (Some(_), None) => {}
                _ => return Err(Error::new(format!("argument {} matches multiple formal arguments", position + 1))),
            }
        }
        rest.retain(|argument| {
            let free = bound[..before_dots].iter_mut().find(|slot| slot.is_none()).filter(|_| argument.name.is_none());
            free.map(|slot| *slot = Some(argument.value)).is_none()
        });
        match (dots, rest.first()) {
            (None, Some(Argument { name: Some(name), .. })) => {
                return Err(Error::new(format!("unused argument ({name})")));
            }
            (None, Some(_)) => return Err(Error::new("unused argument")),
            _ => {}
        }

        let mut matched: SmallVec<[View<'_>; 6]> = SmallVec::new();
        for (formal, value) in bound.iter().enumerate() {
            match value {
                _ if Some(formal) == dots => matched.push(View::plain(Cells::List(Arguments::Borrowed(&rest)))),
                _ if !formals[formal].starts_with('!') => matched.push(value.unwrap_or(View::MISSING)),
                Some(_) => return Err(Error::unsupported(format_args!("the argument `{}`", name_of(formal)))),
                None => {}
            }
        }
        self.call_matched(&matched)
    }
}
