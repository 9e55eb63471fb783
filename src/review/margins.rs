//! What a page shows beside a review.

use super::{Options, Point, Review};
use crate::formation::{Detection, Detector, Scope};
use crate::lint::{Finding, Linter};
use crate::load::Failure;

pub struct Margins {
    /// What `check` finds. Their words may name hidden cards.
    pub findings: Vec<Finding>,
    /// For each of the review's points, each player's formations.
    pub formations: Vec<Vec<Vec<Detection>>>,
}

impl Margins {
    /// The options' selection is that of the linter's rules.
    pub fn new(review: &Review, linter: &Linter, detector: &Detector, options: Options) -> Result<Self, Failure> {
        let is_magic = review.file.format.evaluated_as() == Some("mtg");
        let at = |point: &Point| {
            let (board, players) = (review.board(point), review.file.replay.player_ids());
            players
                .map(|player| if is_magic { detector.detect(&board, player, Scope::Near) } else { Ok(Vec::new()) })
                .collect()
        };
        let formations = review.points().into_iter().map(at).collect::<Result<_, _>>()?;
        Ok(Self { findings: options.findings(linter, &review.file)?, formations })
    }
}
