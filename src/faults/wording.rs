//! A fault as rustc prints it.
//!
//! rustc cannot print a list of bytes as text, but it does print the name of a type. So a macro declares `struct sise {}`
//! for the string `"sise"` in its R code, and lists those types in a *glossary*. A fault that carries the string is
//! reported with the type in its place.

use super::{Fine, Located, N, Verdict};
use std::marker::PhantomData;

/// A name that rustc can print: a tuple of one to three types, which stand for its parts between dots.
pub struct Quoted<Parts>(PhantomData<Parts>);

/// A name that the glossary lacks. The message then goes without it.
pub struct Unquoted;

/// A name that a fault carries.
pub trait Quote<Glossary> {
    /// `Quoted` or `Unquoted`.
    type Quoted;
}

// A column without a title has its position.
impl<Glossary, const POSITION: usize> Quote<Glossary> for N<POSITION> {
    type Quoted = Unquoted;
}

/// The name of a base function. No type can be called `+`, so each has a number, and each number a message of its own.
pub trait Numbered {
    /// That number, as an [`N`].
    type Number;
}

/// A first fault, or [`Fine`].
pub trait Word<Glossary> {
    /// The same with its names quoted, and without what only the command reads.
    type Worded: Verdict;
}

impl<Glossary> Word<Glossary> for Fine {
    type Worded = Self;
}

impl<Glossary, F, const SITE: usize, V: Word<Glossary>> Word<Glossary> for Located<F, SITE, V> {
    type Worded = Located<F, SITE, V::Worded>;
}
