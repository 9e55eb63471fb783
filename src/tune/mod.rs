//! Fits a profile to games, and measures profiles on games that they were not fitted to.

mod fit;
mod forecast;
mod metrics;
mod nudges;
mod plan;
mod regression;
mod samples;

pub use forecast::Forecasts;
pub use metrics::{Contest, Interval, Measures, StageResult, measure};
pub use nudges::Nudges;
pub use plan::{TuneSettings, Tuned, each_alone, tune, widened};
pub use samples::{GameSample, Sampling, sample_game};
