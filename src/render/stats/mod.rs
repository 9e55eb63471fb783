//! The learning statistics: as rows, as a card for one game, and as totals for many.

mod card;
mod rows;
mod totals;

pub use card::{card, in_words};
pub use rows::{TotalsJson, row};
pub use totals::{group_label, lacks, outlier_games, ranked_cards, totals, wins};
