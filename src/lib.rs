//! A linter and evaluator for card-game replays.
//!
//! [`Analyzer`] lints and evaluates replays in memory; `examples/embed.rs` shows it. [`run`] is the whole command line.

mod api;
mod board;
mod cards;
mod cli;
mod config;
mod convert;
mod eval;
mod formation;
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
mod table;
mod tune;

pub use api::{Analyzer, Diagnostic, Error, Options, Standing};
pub use cli::run;
