//! Two lines of play from one beginning: where they part, and where each leads.

use std::ops::Range;
use std::rc::Rc;

use serde_json::Value;

use super::steps::StepMaker;
use super::{Point, Step};
use crate::board::Board;
use crate::eval::{At, Evaluator, GameRows, RowRecorder};
use crate::load::{Failure, GameFile};
use crate::pack::PackError;
use crate::replay::{Moment, State, Stretch, StretchTracker};
use crate::table::{PhaseId, PlayerId, Role};

/// How far each line is followed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Until {
    /// To the end of the first decision that differs
    Decision,
    /// To the end of the phase in which the second line stops, or else of the one in which they part
    Phase,
    /// To the end of the turn in which they part
    Turn,
    /// To the end of each
    End,
}

pub struct Comparison {
    /// Whose standing the trade is about.
    pub player: PlayerId,
    pub names: Vec<String>,
    pub until: Until,
    /// How many events the two share.
    pub shared: usize,
    pub turn: u32,
    /// The last stable state that they share.
    pub fork: Rc<Point>,
    pub lines: [Line; 2],
    /// What the second line has gained and given up, against the first.
    pub trade: Vec<String>,
}

pub struct Line {
    pub file: Rc<GameFile>,
    /// Its file's name, dimensions and coverage.
    pub game: GameRows,
    /// The number of its first event that the other lacks. None if it stops where the other goes on.
    pub first_own_event: Option<i64>,
    pub steps: Vec<Step>,
    pub end: Rc<Point>,
    start: Rc<State>,
}

/// A turn and a phase.
type Clock = (u32, Option<PhaseId>);

/// Where two games part.
struct Parting {
    /// How many events they share.
    shared: usize,
    /// The start of the decision that they part in, or else `shared`.
    fork: usize,
    /// The earlier of the two times at which they go on.
    time: Option<Clock>,
    /// The last phase to follow, for [`Until::Phase`].
    last_phase: Option<Clock>,
}

impl Comparison {
    /// None when the two have the same events. `view` and `player` are ids or names.
    pub fn new(
        evaluator: &Evaluator,
        files: [&Rc<GameFile>; 2],
        until: Until,
        view: Option<&str>,
        player: Option<&str>,
    ) -> Result<Option<Self>, Failure> {
        let first = StepMaker::new(evaluator, files[0], view)?;
        let second = StepMaker::new(evaluator, files[1], view)?;
        if opening(files[0]) != opening(files[1]) {
            let why = "the two games do not share a beginning: their players or opening positions differ";
            return Err(Failure::Unusable(why.to_owned()));
        }
        let stretches = files.map(|file| file.stretches());
        let Some(parting) = Parting::find(files, &stretches) else { return Ok(None) };
        let lines = [
            Line::follow(evaluator, &first, &stretches[0], &parting, until)?,
            Line::follow(evaluator, &second, &stretches[1], &parting, until)?,
        ];
        let fork = first.point(&lines[0].start)?;
        let chooser = files.iter().find_map(|file| file.replay.events.get(parting.shared)?.actor);
        let player = files[0].viewer(player)?.or(first.view).or(chooser).or(fork.state.table.active());
        let Some(player) = player.or(files[0].replay.player_ids().next()) else {
            return Err(Failure::Unusable("it has no players".to_owned()));
        };
        Ok(Some(Self {
            trade: first.settings.trade(player, first.standing(&lines[0].end), second.standing(&lines[1].end)),
            names: first.names,
            turn: parting.time.map_or(fork.state.table.turn(), |(turn, _)| turn),
            player,
            until,
            shared: parting.shared,
            fork,
            lines,
        }))
    }
}

impl Parting {
    fn find(files: [&Rc<GameFile>; 2], stretches: &[Vec<Stretch>; 2]) -> Option<Self> {
        let shared = events(files[0]).zip(events(files[1])).take_while(|(one, other)| one == other).count();
        if files.iter().all(|file| file.replay.events.len() == shared) {
            return None;
        }
        let mut fork = shared;
        for stretch in stretches.iter().flatten() {
            if stretch.decision.is_some() && stretch.events.contains(&shared) {
                fork = fork.min(stretch.events.start);
            }
        }
        let time = files.iter().filter_map(|file| clock_at(file, shared)).min();
        let second_stops = clock_at(files[1], files[1].replay.events.len().saturating_sub(1));
        let last_phase = match (time, second_stops) {
            (Some(time), Some(stop)) if stop.0 == time.0 => Some(stop.max(time)),
            _ => time,
        };
        Some(Self { shared, fork, time, last_phase })
    }

    /// The position of the first event of a game that is not followed.
    fn end_of_line(&self, file: &GameFile, stretches: &[Stretch], until: Until) -> usize {
        let events = &file.replay.events;
        let next_turn = (self.shared + 1..events.len()).find(|&at| events[at].opens.is_some()).unwrap_or(events.len());
        let end = match until {
            Until::Decision => {
                let decision = stretches.iter().find(|it| it.decision.is_some() && it.events.end > self.shared);
                decision.map(|decision| decision.events.end.min(next_turn))
            }
            Until::Phase => (self.shared..events.len()).find(|&at| clock_at(file, at) > self.last_phase),
            Until::Turn => Some(next_turn),
            Until::End => None,
        };
        end.unwrap_or(events.len())
    }
}

impl Line {
    /// Whether a card is still on the stack at its end, although the game goes on.
    pub fn is_unsettled(&self) -> bool {
        let board = Board::new(&self.file, &self.end.state, None);
        board.pile(Role::Stack, None).count() > 0 && !self.file.replay.player_ids().any(|player| board.is_out(player))
    }

    fn follow(
        evaluator: &Evaluator,
        maker: &StepMaker,
        stretches: &[Stretch],
        parting: &Parting,
        until: Until,
    ) -> Result<Self, Failure> {
        let file = maker.file;
        let events = parting.fork..parting.end_of_line(file, stretches, until);
        let own = stretches_within(stretches, &events);
        let mut tracker = StretchTracker::new(&own);
        let mut rows = RowRecorder::new(evaluator, file, At::End, maker.view)?;
        let mut steps = Vec::new();
        let mut start = StateAfter::new(events.start);
        let mut end = StateAfter::new(events.end);
        let last = file.fold(|moment, state| {
            start.observe(moment, state);
            end.observe(moment, state);
            if let Some(states) = tracker.observe(moment, state) {
                maker.add_step(&mut steps, &states, None)?;
            }
            rows.observe(moment, state)?;
            Ok::<_, PackError>(())
        })?;
        Ok(Self {
            file: file.clone(),
            game: rows.finish(),
            first_own_event: file.replay.events.get(parting.shared).map(|event| event.number),
            steps,
            end: maker.point(end.state.as_ref().unwrap_or(&last))?,
            start: start.state.unwrap_or(last),
        })
    }
}

/// A decision is kept whole. Any other stretch is cut to fit.
fn stretches_within(stretches: &[Stretch], events: &Range<usize>) -> Vec<Stretch> {
    let mut within = Vec::new();
    for stretch in stretches {
        let overlap = stretch.events.start.max(events.start)..stretch.events.end.min(events.end);
        if stretch.decision.is_some() && stretch.events.end > events.start && stretch.events.start < events.end {
            within.push(stretch.clone());
        } else if stretch.decision.is_none() && !overlap.is_empty() {
            within.push(Stretch { events: overlap, decision: None });
        }
    }
    within
}

/// Keeps the state after so many events, with what a snapshot there says.
struct StateAfter {
    count: usize,
    state: Option<Rc<State>>,
}

impl StateAfter {
    fn new(count: usize) -> Self {
        Self { count, state: None }
    }

    fn observe(&mut self, moment: Moment, state: &Rc<State>) {
        let is_settled = matches!(moment, Moment::Start | Moment::Applied(_) | Moment::UnitEnd(_) | Moment::TurnEnd);
        if is_settled && state.applied == self.count {
            self.state = Some(state.clone());
        }
    }
}

fn clock_at(file: &GameFile, at: usize) -> Option<Clock> {
    let time = file.replay.events.get(at)?.time?;
    Some((time.turn, time.phase))
}

fn opening(file: &GameFile) -> (Vec<&str>, Option<Value>) {
    let ids = file.replay.players.iter().map(|player| &*player.id).collect();
    (ids, file.document.root().get("initial_state").map(|state| state.to_value()))
}

/// What each event says, apart from its number.
fn events(file: &GameFile) -> impl Iterator<Item = Value> {
    file.replay.events.iter().map(|event| {
        let mut event = file.document.at(event.place).to_value();
        if let Some(members) = event.as_object_mut() {
            members.shift_remove("i");
        }
        event
    })
}
