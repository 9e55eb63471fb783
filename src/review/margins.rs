//! What a page shows beside a review.

use super::{Options, Review};
use crate::lint::{Finding, Linter};
use crate::load::Failure;

pub struct Margins {
    /// What `check` finds. Their words may name hidden cards.
    pub findings: Vec<Finding>,
}

impl Margins {
    /// The options' selection is that of the linter's rules.
    pub fn new(review: &Review, linter: &Linter, options: Options) -> Result<Self, Failure> {
        Ok(Self { findings: options.findings(linter, &review.file)? })
    }
}
