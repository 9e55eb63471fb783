//! The verdict on one choice, and a player's accuracy over many.

use super::VerdictSettings;
use super::settings::Grades;
use crate::table::PlayerId;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Mulligan,
    Land,
    /// Which spells, or whether any.
    Cast,
    Target,
    Attack,
    Block,
    /// Whether to cast an instant, with a spell or combat damage about to happen.
    Response,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Mulligan => "mulligan",
            Self::Land => "land",
            Self::Cast => "cast",
            Self::Target => "target",
            Self::Attack => "attack",
            Self::Block => "block",
            Self::Response => "response",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Grade {
    Unjudged,
    Fine,
    Inaccuracy,
    Mistake,
    Blunder,
}

impl Grade {
    pub fn name(self) -> &'static str {
        match self {
            Self::Unjudged => "unjudged",
            Self::Fine => "fine",
            Self::Inaccuracy => "inaccuracy",
            Self::Mistake => "mistake",
            Self::Blunder => "blunder",
        }
    }

    pub(super) fn of(loss: f64, grades: &Grades) -> Self {
        if loss >= grades.blunder {
            Self::Blunder
        } else if loss >= grades.mistake {
            Self::Mistake
        } else if loss >= grades.inaccuracy {
            Self::Inaccuracy
        } else {
            Self::Fine
        }
    }
}

#[derive(Debug, Clone)]
pub struct Judgement {
    /// 0 for the opening hand.
    pub turn: u32,
    /// A position in the replay's events: the choice itself, or the last event before a chance was let go.
    pub event: usize,
    pub player: PlayerId,
    pub kind: Kind,
    /// "attack with Hawk".
    pub played: String,
    /// The same, if no better line was found.
    pub best: String,
    /// The win probability that was given up, from 0 to 1.
    pub loss: f64,
    pub grade: Grade,
    /// What was played, to follow the player's name: "did not attack".
    pub told: String,
    /// What was better and why, in a sentence; or why the choice is unjudged.
    pub reason: Option<String>,
}

/// From 0 to 100. None if no choice of the player's was judged.
pub fn accuracy(judgements: &[Judgement], player: PlayerId, settings: &VerdictSettings) -> Option<f64> {
    /// One hopeless choice would otherwise make the harmonic mean 0.
    const LEAST: f64 = 10.0;
    let curve = &settings.accuracy;
    let mut count = 0.0;
    let mut sum = 0.0;
    let mut sum_of_inverses = 0.0;
    for judgement in judgements.iter().filter(|it| it.player == player && it.grade != Grade::Unjudged) {
        let accuracy = (curve.scale * (-curve.decay * judgement.loss).exp() + curve.offset).clamp(0.0, 100.0);
        count += 1.0;
        sum += accuracy;
        sum_of_inverses += 1.0 / accuracy.max(LEAST);
    }
    (count > 0.0).then(|| (sum / count + count / sum_of_inverses) / 2.0)
}
