//! Runs the binary as a user would. One test program for all commands keeps the build short.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod arena;
mod built_in;
mod cards;
mod check;
mod compare;
mod decisions;
mod eval;
mod decklist;
mod examples;
mod faults;
mod formations;
mod generator;
mod limits;
mod packs;
mod optcg;
mod page;
mod repository;
mod review;
mod hearthbreaker;
mod support;
mod tune;
