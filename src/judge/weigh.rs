//! Scores the line that was played against the others.

use super::words::{capitalized, fill};
use super::{Grade, Judge, Judgement, Kind};
use crate::pack::PackError;
use crate::play::Position;
use crate::search::{Line, Reply};
use crate::table::PlayerId;

/// A choice, with the lines that it is fair to measure it against.
pub(super) struct Choice<'c, 'a> {
    pub start: &'c Position<'a>,
    /// How it is listed if no other line is better.
    pub fine: Judgement,
    pub played: Line<'a>,
    pub others: Vec<Other<'a>>,
    /// Why some line could not be weighed. It is then unjudged, unless another is better.
    pub doubt: Option<String>,
}

pub(super) struct Other<'a> {
    pub line: Line<'a>,
    /// How the line is advised: "attack with Hawk too".
    pub advice: String,
    /// If it shows the choice to be of another kind: that kind, and how the choice is then told.
    pub shows: Option<(Kind, String)>,
    /// What the line gives up that the profile does not see, in win probability.
    pub handicap: f64,
}

impl<'a> Other<'a> {
    pub fn new(line: Line<'a>, advice: String) -> Self {
        Self { line, advice, shows: None, handicap: 0.0 }
    }
}

/// A line's ends, with the player's chance of a win at each.
pub(super) struct Scored {
    pub replies: Vec<Reply>,
    chances: Vec<f64>,
}

impl Scored {
    pub fn mean(&self) -> f64 {
        let total: f64 = self.replies.iter().map(|reply| reply.weight).sum();
        let sum: f64 = self.replies.iter().zip(&self.chances).map(|(reply, chance)| reply.weight * chance).sum();
        if total > 0.0 { sum / total } else { 0.0 }
    }
}

impl Judgement {
    pub(super) fn fine(turn: u32, event: usize, player: PlayerId, kind: Kind, played: String, told: String) -> Self {
        let best = played.clone();
        Self { turn, event, player, kind, played, best, loss: 0.0, grade: Grade::Fine, told, reason: None }
    }

    pub(super) fn unjudged(self, reason: impl Into<String>) -> Self {
        Self { grade: Grade::Unjudged, loss: 0.0, best: self.played.clone(), reason: Some(reason.into()), ..self }
    }
}

impl Judge<'_> {
    /// The quick worth picks the blocks. If the profile likes them less than no blocks, the defender has that choice too.
    pub(super) fn score<'s>(&'s self, line: &Line<'s>, with_trick: bool) -> Result<Scored, PackError> {
        let blocked = self.score_replies(line, with_trick)?;
        let Some(unblocked) = self.search().unblocked(line) else { return Ok(blocked) };
        let unblocked = self.score_replies(&unblocked, with_trick)?;
        Ok(if unblocked.mean() < blocked.mean() { unblocked } else { blocked })
    }

    fn score_replies(&self, line: &Line, with_trick: bool) -> Result<Scored, PackError> {
        let replies = self.search().replies(line, with_trick);
        let mut chances = Vec::new();
        for reply in &replies {
            let all = self.evaluator.chances(&self.model, self.game, reply.table.clone(), Some(line.player))?;
            chances.push(all[line.player.index()]);
        }
        Ok(Scored { replies, chances })
    }

    /// Whether a rival may have a trick.
    pub(super) fn fears_trick(&self, position: &Position, player: PlayerId) -> bool {
        let scene = position.scene();
        scene.players().any(|other| scene.are_rivals(player, other) && self.search().may_have_trick(position, other))
    }

    pub(super) fn weigh(&self, choice: Choice) -> Result<Judgement, PackError> {
        let Choice { start, fine: mut judgement, played, mut others, doubt } = choice;
        others.truncate(usize::from(self.search_settings.limits.finalists));
        if !others.is_empty() {
            let has_combat =
                played.before_damage.is_some() || others.iter().any(|other| other.line.before_damage.is_some());
            let with_trick = has_combat && self.fears_trick(start, played.player);
            let own = self.score(&played, with_trick)?;
            for other in others {
                let scored = self.score(&other.line, with_trick)?;
                let loss = (scored.mean() - own.mean() - other.handicap).min(1.0);
                let better_under = scored.chances.iter().zip(&own.chances).filter(|(other, own)| other > own).count();
                let wins = other.line.wins() && !played.wins();
                if loss > judgement.loss
                    && let Some(reason) = self.reason(start, (&played, &own), (&other.line, &scored))
                    && (better_under >= self.settings.fair.replies || reason.is_decisive)
                {
                    self.prefer(&mut judgement, other, loss, &reason.words, start);
                    // A win that is let go is never fine, however far ahead the player stays.
                    if wins {
                        judgement.grade = judgement.grade.max(Grade::Inaccuracy);
                    }
                }
            }
        }
        Ok(match doubt {
            Some(doubt) if judgement.grade == Grade::Fine => judgement.unjudged(doubt),
            _ => judgement,
        })
    }

    fn prefer(&self, judgement: &mut Judgement, other: Other, loss: f64, reason: &str, start: &Position) {
        if let Some((kind, told)) = other.shows {
            judgement.kind = kind;
            judgement.told = told;
        }
        let is_no_attack = judgement.kind == Kind::Attack && other.line.attackers().is_empty();
        judgement.best = self.plays_in_words(&start.scene(), &other.line.plays);
        if is_no_attack {
            judgement.best.clone_from(&self.settings.words.no_attack);
        }
        judgement.loss = loss;
        judgement.grade = Grade::of(loss, &self.settings.grades);
        judgement.reason = Some(self.advice(&other.advice, reason));
    }

    pub(super) fn advice(&self, line: &str, reason: &str) -> String {
        capitalized(&fill(&self.settings.words.advice, &[("line", line), ("reason", reason)]))
    }
}
