//! The rule of each base function, from the table in the translator's `base/functions.txt`.

use super::prelude::*;

rshape_macros::base_rules!();
