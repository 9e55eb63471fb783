//! Puts a review together, from one fold of the game.

use std::rc::Rc;

use super::settings::Swings;
use super::steps::StepMaker;
use super::{Cause, Mistake, Review, Step, StepKind, Swing, notes};
use crate::eval::{At, Evaluator, RowRecorder};
use crate::lint::Finding;
use crate::load::{Failure, GameFile};
use crate::pack::PackError;
use crate::replay::{Moment, Replay, State, StretchTracker};
use crate::stats::{self, Calculator, GameStats};
use crate::table::PlayerId;

/// The statistic that names the critical turn.
pub const CRITICAL_TURN: &str = "critical_turn";

pub struct Reviewer<'a> {
    pub evaluator: &'a Evaluator,
    pub calculator: &'a Calculator,
    /// A player's id or name.
    pub view: Option<&'a str>,
    /// Leaves out the steps, and so the swings and notes: enough for a list of games.
    pub is_brief: bool,
    /// Another observer of the fold wants the referee's facts.
    pub has_referee: bool,
}

impl Reviewer<'_> {
    /// `also` is shown each moment of the fold, for the rules that run beside it.
    pub fn review(&self, file: &Rc<GameFile>, mut also: impl FnMut(Moment, &Rc<State>)) -> Result<Review, Failure> {
        let maker = StepMaker::new(self.evaluator, file, self.view)?;
        let stretches = if self.is_brief { Vec::new() } else { file.stretches() };
        let mut tracker = StretchTracker::new(&stretches);
        let mut rows = RowRecorder::new(self.evaluator, file, At::Turns, maker.view)?;
        let options = stats::Options { view: maker.view, with_text: true, ..stats::Options::default() };
        let mut statistics = None;
        if Calculator::covers(file) {
            statistics = Some(self.calculator.recorder(file, &options)?);
        }
        let mut start = None;
        let mut steps = Vec::new();
        let end = file.fold_with(self.has_referee, |moment, state| {
            start.get_or_insert_with(|| state.clone());
            if let Some(states) = tracker.observe(moment, state) {
                maker.add_step(&mut steps, &states)?;
            }
            rows.observe(moment, state)?;
            if let Some(statistics) = &mut statistics {
                statistics.observe(moment, state)?;
            }
            also(moment, state);
            Ok::<_, PackError>(())
        })?;
        let statistics = statistics.map(|statistics| statistics.finish(&end)).transpose()?;
        let mut review = Review {
            file: file.clone(),
            view: maker.view,
            game: rows.finish(),
            start: maker.point(&start.unwrap_or(end))?,
            swings: swings(&file.replay, &steps, &maker.settings.swings),
            steps,
            mistakes: Vec::new(),
            notes: Vec::new(),
            critical_turn: statistics.as_ref().and_then(|game| critical_turn(game, maker.view)),
            statistics,
            model: maker.model,
            names: maker.names,
        };
        review.notes = notes::of(&review);
        Ok(review)
    }
}

fn critical_turn(game: &GameStats, view: Option<PlayerId>) -> Option<u32> {
    let own = game.players.get(view.map_or(0, PlayerId::index))?;
    u32::try_from(game.reading(&own.readings, CRITICAL_TURN)?.value.as_u64()?).ok()
}

impl Review {
    /// Takes what the coach rules found, in order of play.
    pub fn add_mistakes(&mut self, findings: Vec<Finding>) {
        for Finding { rule, severity, confidence, player, event, message, help, .. } in findings {
            // Another player's mistake would give away their hand.
            if self.view.is_some() && player != self.view {
                continue;
            }
            let step = event.and_then(|event| self.step_at(event));
            let turn = event.and_then(|event| self.turn_of(event)).unwrap_or(self.start.state.table.turn());
            self.mistakes.push(Mistake { rule, severity, confidence, player, turn, event, step, message, help });
        }
    }

    fn turn_of(&self, event: usize) -> Option<u32> {
        let so_far = self.file.replay.events.get(..=event)?;
        Some(so_far.iter().rev().find_map(|event| event.opens)?.number)
    }
}

fn swings(replay: &Replay, steps: &[Step], settings: &Swings) -> Vec<Swing> {
    let mut swings = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        // A concession settles the game, but it is not what turned it.
        if replay.info.conceded && step.player.is_none() && step.events.end == replay.events.len() {
            continue;
        }
        if let Some(drawn) = step.account.draws.first() {
            swings.push(Swing {
                step: index,
                cause: Cause::Draw,
                player: drawn.player,
                change: step.drawn(drawn.player),
            });
        }
        if let Some(player) = step.player {
            swings.push(Swing { step: index, cause: Cause::Decision, player, change: step.chosen(player) });
            continue;
        }
        // Untapping and drawing move the line too, but nothing has happened that a player would call a swing.
        let has_news = step.kind == StepKind::Automatic || !step.account.results.is_empty();
        let gainer = replay.player_ids().max_by(|&one, &other| step.chosen(one).total_cmp(&step.chosen(other)));
        if has_news && let Some(player) = gainer {
            swings.push(Swing { step: index, cause: Cause::Automatic, player, change: step.chosen(player) });
        }
    }
    swings.retain(|swing| swing.change != 0.0 && swing.change.abs() >= settings.least);
    swings.sort_by(|one, other| other.change.abs().total_cmp(&one.change.abs()));
    swings.truncate(settings.most);
    swings
}
