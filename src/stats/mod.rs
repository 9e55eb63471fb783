//! The learning statistics: runs the formulas under `rules/stats/` over a game, and sums games up by deck and player.

mod calculator;
mod catalog;
mod decks;
mod examples;
mod report;
mod scale;
mod scripts;
mod spread;
mod totals;
mod turn;

pub use calculator::{Calculator, Options};
#[cfg(test)]
pub use catalog::Spec as StatisticSpec;
pub use catalog::{Catalog, Layout, Scope, Statistic};
pub use decks::Decklist;
pub use examples::test_statistics;
pub use report::{GameResult, GameStats, PlayerStats, Reading, TurnStats};
pub use scale::Tone;
pub use spread::Outlier;
pub use totals::{CardCounts, Group, Record, Totals};
