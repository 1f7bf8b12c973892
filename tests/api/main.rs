//! The typed API, as a Rust programmer uses it.

mod allocation;
mod conventions;
mod data;
mod features;
mod files;
mod operators;
mod reference;
mod sizes;
