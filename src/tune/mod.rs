//! Fits a profile to games, and measures profiles on games that they were not fitted to.

mod inner;
mod metrics;
mod plan;
mod regression;
mod samples;

pub use inner::Nudges;
pub use metrics::{Comparison, Interval, Measures, compare};
pub use plan::{Settings, Tuned, tune, widened};
pub use samples::{Forecast, GameSample, Sample, sample_game};
