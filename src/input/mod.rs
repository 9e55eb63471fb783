//! Finds the inputs of a run, works on them in parallel, and hands back the results in order.

mod batch;
mod interrupt;
mod log;
mod outputs;
mod sources;
mod stdin;
mod walk;
mod write;

pub use batch::{Outcome, run_batch};
pub use log::LogOptions;
pub use outputs::OutputFolder;
pub use sources::{Source, Sources};
pub use write::write_atomically;
