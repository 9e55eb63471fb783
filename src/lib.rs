//! A linter and evaluator for card-game replays.

mod cards;
mod formats;
mod replay;
