//! What must be true of the snapshots, so that rewriting them cannot hide a worse error.

mod cases;
mod index;
mod snapshots;
