//! Puts a review together, from one fold of the game.

use std::rc::Rc;

use super::settings::Swings;
use super::steps::StepMaker;
use super::{Cause, Mistake, Point, Review, Step, StepKind, Swing, notes};
use crate::eval::{At, Evaluator, RowRecorder};
use crate::judge::{Grade, Judge, Judgement, Umpire, accuracy};
use crate::lint::{Finding, Severity};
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
        let judge = Judge::new(self.evaluator, maker.model.clone(), &file.game, maker.names.clone())?;
        let decisions = file.decisions();
        let mut umpire = judge.as_ref().map(|judge| Umpire::new(judge, &decisions, maker.view));
        let mut start: Option<Rc<Point>> = None;
        let mut steps = Vec::new();
        let end = file.fold_with(self.has_referee, |moment, state| {
            let start = match &start {
                Some(start) => start,
                None => start.insert(maker.point(state)?),
            };
            if let Some(states) = tracker.observe(moment, state) {
                maker.add_step(&mut steps, &states, rows.last().or(Some(&start.position)))?;
            }
            rows.observe(moment, state)?;
            if let Some(umpire) = &mut umpire {
                umpire.observe(moment, state)?;
            }
            if let Some(statistics) = &mut statistics {
                statistics.observe(moment, state)?;
            }
            also(moment, state);
            Ok::<_, PackError>(())
        })?;
        let statistics = statistics.map(|statistics| statistics.finish(&end)).transpose()?;
        let judgements = umpire.map(Umpire::finish).unwrap_or_default();
        for step in &mut steps {
            share_out_answer(step, &judgements, &file.replay);
        }
        let accuracy_of = |player| accuracy(&judgements, player, &judge.as_ref()?.settings);
        let mut review = Review {
            accuracy: file.replay.player_ids().map(accuracy_of).collect(),
            judgements,
            file: file.clone(),
            view: maker.view,
            game: rows.finish(),
            start: start.map_or_else(|| maker.point(&end), Ok)?,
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

/// The mover answers for what their choice was judged to give up. The rest of the change is the work of who answered it.
fn share_out_answer(step: &mut Step, judgements: &[Judgement], replay: &Replay) {
    let (Some(mover), Some(rival)) = (step.player, step.answered_by) else { return };
    let own = judgements.iter().filter(|it| it.player == mover && step.events.contains(&it.event));
    let loss: f64 = own.map(|judgement| judgement.loss).sum();
    let mut answer: Vec<f64> = replay.player_ids().map(|player| step.chosen(player)).collect();
    answer[mover.index()] += loss;
    answer[rival.index()] -= loss;
    step.answer = answer;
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
            self.mistakes.push(Mistake {
                rule,
                severity,
                confidence,
                player,
                turn,
                event,
                step,
                message,
                help,
                judgement: None,
            });
        }
    }

    /// Lists each judgement that is an inaccuracy or worse among the mistakes.
    pub fn add_judged_mistakes(&mut self) {
        for (index, judgement) in self.judgements.iter().enumerate().filter(|(_, it)| it.grade >= Grade::Inaccuracy) {
            self.mistakes.push(Mistake {
                rule: format!("better-{}", judgement.kind.name()),
                severity: if judgement.grade == Grade::Inaccuracy { Severity::Note } else { Severity::Warning },
                confidence: None,
                player: Some(judgement.player),
                turn: judgement.turn,
                event: Some(judgement.event),
                step: self.step_at(judgement.event),
                message: judgement.told.clone(),
                help: judgement.reason.clone(),
                judgement: Some(index),
            });
        }
        self.mistakes.sort_by_key(|mistake| (mistake.turn, mistake.event));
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
        if let Some(player) = step.answered_by {
            swings.push(Swing { step: index, cause: Cause::Response, player, change: step.answered(player) });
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
