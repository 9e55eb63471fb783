//! A linter and evaluator for card-game replays.

mod board;
mod cards;
mod cli;
mod config;
mod convert;
mod eval;
mod formats;
mod input;
mod lint;
mod load;
mod narrate;
mod pack;
mod render;
mod replay;
mod review;
mod script;
mod source;
mod stats;
mod tune;

pub use cli::run;
