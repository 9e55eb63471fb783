//! Runs the binary as a user would. One test program for all commands keeps the build short.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod api;
mod arena;
mod built_in;
mod cards;
mod check;
mod compare;
mod decisions;
mod decklist;
mod decklist_text;
mod dialects;
mod docs;
mod eval;
mod examples;
mod faults;
mod formations;
mod generator;
mod hearthbreaker;
mod inputs;
mod limits;
mod optcg;
mod outputs;
mod packs;
mod page;
mod pcgn;
mod play;
mod promises;
mod recount;
mod repository;
mod review;
mod scripts;
mod state;
mod stats;
mod support;
mod tune;
mod versions;
