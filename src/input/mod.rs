//! Finds the inputs of a run, works on them in parallel, and hands back the results in order.

mod batch;
mod distinct;
mod endings;
#[cfg(feature = "cli")]
mod interrupt;
mod log;
mod log_messages;
mod outputs;
mod protected;
mod sniff;
mod source;
mod sources;
mod split_games;
mod stream;
mod walk;
mod write;

pub use batch::{Outcome, load_each, run_batch};
pub use distinct::Distinct;
pub use log::LogOptions;
pub use outputs::{Claim, Occupant, OutputFolder, OutputName, stem_of};
pub use protected::{Protected, is_same_file};
pub use source::Source;
pub use sources::Sources;
pub use write::{write_atomically, write_atomically_if};
