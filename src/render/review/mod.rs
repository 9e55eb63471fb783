//! A review, and a comparison of two lines, in the terminal and as JSON.

mod chart;
pub mod compare;
mod json;
mod story;

pub use json::row;
pub use story::{list_heading, list_line, result, story};
