//! A linter and evaluator for card-game replays.

mod replay;
