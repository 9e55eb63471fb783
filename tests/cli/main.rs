//! Runs the binary as a user would. One test program for all commands keeps the build short.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

mod arena;
mod built_in;
mod cards;
mod compare;
mod decisions;
mod examples;
mod faults;
mod generator;
mod page;
mod review;
mod support;
