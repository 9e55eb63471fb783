//! Fits a profile to games, and measures profiles on games that they were not fitted to.

mod inner;
mod metrics;
mod plan;
mod regression;
mod samples;

pub use inner::Nudges;
pub use metrics::{Comparison, Interval, Measures, compare, measure};
pub use plan::{Settings, Tuned, each_alone, tune, widened};
pub use samples::{Forecast, GameSample, Sample, sample_game};
