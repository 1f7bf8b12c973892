//! The typed API, as a Rust programmer uses it.

mod allocation;
mod data;
mod operators;
mod reference;
mod sizes;
