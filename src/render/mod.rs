//! The only place that formats results.

pub mod advice;
pub mod board;
pub mod cards;
pub mod diff;
pub mod eval;
pub mod findings;
pub mod formations;
mod grid;
pub mod page;
#[cfg(feature = "cli")]
pub mod progress;
mod readings;
pub mod reference;
pub mod review;
pub mod rows;
pub mod silence;
pub mod snippet;
pub mod stats;
pub mod terminal;
pub mod tune;
