//! A linter and evaluator for card-game replays.
//!
//! [`Analyzer`] lints, fixes, evaluates and reviews replays in memory; `examples/embed.rs` shows it. With the default
//! feature `cli`, `run` is the whole command line.

// Much is reached only from the command line. The default build still finds what nothing uses.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

mod api;
mod board;
mod cards;
#[cfg(feature = "cli")]
mod cli;
mod config;
mod convert;
mod dependencies;
#[cfg(test)]
mod editor_schemas;
mod effects;
mod eval;
mod example;
mod formation;
mod formats;
mod input;
mod judge;
mod lint;
mod load;
mod mana;
mod narrate;
mod pack;
mod play;
mod referee;
mod render;
mod replay;
mod review;
mod script;
mod search;
mod session;
mod source;
mod stats;
mod table;
mod tune;

pub use api::{Analyzer, Diagnostic, Error, Fixed, Options, Standing};
#[cfg(feature = "cli")]
pub use cli::run;
