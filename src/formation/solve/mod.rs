//! One template on one board: which card takes which node, and what comes of it.
//!
//! `assignment` tries ways to share the cards out, each a [`Lineup`]. For each, `flow` says what one iteration gives,
//! `iterations` repeats that for as long as `playout` can pay for it, and `output` sums it up.

mod amounts;
mod assignment;
mod balance;
mod flow;
mod iterations;
mod lineup;
mod output;
mod playout;
mod scene;

pub use amounts::Amounts;
pub use assignment::best_lineup;
pub use lineup::{Lineup, Member};
pub use output::Output;
pub use scene::Scene;
