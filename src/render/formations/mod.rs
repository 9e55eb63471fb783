//! Formations: what was found, and the templates themselves.

mod found;
mod graph;

pub use found::{lacking, outcome, report, rows, verdict};
pub use graph::{formation_page, listing, listing_row, mermaid};
