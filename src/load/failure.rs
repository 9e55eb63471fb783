//! Why a job could not be done on one input.

use std::fmt;

use crate::pack::PackError;
use crate::source::SourceError;

#[derive(Debug)]
pub enum Failure {
    Source(SourceError),
    /// The input is of no use for this job.
    Unusable(String),
    /// A mistake in a pack.
    Pack(PackError),
}

impl From<SourceError> for Failure {
    fn from(error: SourceError) -> Self {
        Self::Source(error)
    }
}

impl From<PackError> for Failure {
    fn from(error: PackError) -> Self {
        Self::Pack(error)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Source(error) => error.fmt(f),
            Self::Unusable(why) => f.write_str(why),
            Self::Pack(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Failure {}
