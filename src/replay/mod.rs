//! The fixed core.

mod card_text;
mod deck_hash;

pub use card_text::{CardSummary, CardText};
pub use deck_hash::deck_hashes;
