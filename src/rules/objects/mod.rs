//! Rules for lists, data frames and factors.
