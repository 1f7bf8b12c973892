//! The modes as they stand in a verdict, named as R's `typeof` names them.
#![allow(non_camel_case_types, clippy::upper_case_acronyms, missing_docs)]

pub struct NULL;
pub struct logical;
pub struct integer;
pub struct double;
pub struct character;
pub struct closure;
pub struct list;
pub struct factor;
pub struct unknown;
pub struct unmodelled;
