//! One module for each notation.

pub mod arena;
