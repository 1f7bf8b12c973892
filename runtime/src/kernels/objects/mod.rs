//! Lists, data frames and factors.
//!
//! The kernels of vectors never meet these unasked: as in R's S3, a call with one among its arguments goes to the
//! function's method, which `methods.txt` names.

pub mod assign;
pub mod combine;
pub mod cut;
pub mod factor;
pub mod frame;
pub mod groups;
pub mod list;
pub mod methods;
pub mod scale;
pub mod strings;
pub mod subscript;
pub mod unique_names;
