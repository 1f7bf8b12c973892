//! Rules for calling functions, directly or through the apply family.

mod apply;
mod arguments;
mod call;
mod guard;
mod matching;
mod outer;
mod reduce;
mod sapply;

pub use apply::*;
pub use arguments::*;
pub use call::*;
pub use guard::*;
pub use matching::*;
pub use outer::*;
pub use reduce::*;
pub use sapply::*;
