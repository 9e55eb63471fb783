//! The fixed core.

mod card_text;

pub use card_text::{CardSummary, CardText};
