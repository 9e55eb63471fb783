//! Evaluations as rows, and as tables in the terminal.

mod rows;
mod text;

pub use rows::{rows, vector};
pub use text::{decision_table, signed, table, title};
