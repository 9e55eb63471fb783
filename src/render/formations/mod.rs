//! Formations: what was found, and the templates themselves.

mod found;
mod graph;

pub use found::{detection_rows, lacking, outcome, report, verdict};
pub use graph::{formation_page, listing, listing_row, mermaid};
