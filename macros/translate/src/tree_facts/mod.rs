//! What can be read off the syntax tree before lowering: scopes, effects, and which arguments a function is sure to use.

mod call_tree;
mod conditions;
mod data_names;
mod desugar;
mod effects;
mod first_reads;
pub mod matching;
mod packages;
pub mod r_names;
mod scopes;
mod shared;
mod strictness;
pub mod walk;

pub use call_tree::multiplying;
pub use conditions::is_about_data;
pub use data_names::data_names;
pub use desugar::{deparse, desugar};
pub use effects::Effects;
pub use first_reads::outer_reads;
pub use packages::masked_by;
pub use scopes::{Resolved, Scope, ScopeId, Scopes};
pub use shared::{import, is_shared, may_be_shared, shared_name};
pub use strictness::{Strictness, Summary};
