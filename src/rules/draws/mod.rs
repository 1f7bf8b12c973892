//! Rules for random draws.
