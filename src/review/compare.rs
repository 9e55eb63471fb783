//! Two lines of play from one beginning: where they part, and where each leads.

use std::convert::Infallible;
use std::ops::Range;
use std::rc::Rc;
use std::sync::Arc;

use serde_json::{Map, Value, json};

use super::reviewer::Lens;
use super::{Point, Step};
use crate::board::Board;
use crate::eval::{At, Evaluator, GameRows, evaluate_game};
use crate::load::{Failure, GameFile, Loader};
use crate::pack::{PackError, PackFile};
use crate::replay::{State, Stretch, StretchTracker, fold, initial_state};
use crate::source::Encoding;
use crate::table::{PlayerId, Role};

/// How far each line is followed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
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
}

impl Comparison {
    /// None when the two have the same events.
    pub fn new(
        evaluator: &Evaluator,
        files: [&Rc<GameFile>; 2],
        until: Until,
        (view, player): (Option<&str>, Option<&str>),
    ) -> Result<Option<Self>, Failure> {
        let lenses = [Lens::new(evaluator, files[0], view)?, Lens::new(evaluator, files[1], view)?];
        if opening(files[0]) != opening(files[1]) {
            let why = "the two games do not share a beginning: their players or opening positions differ";
            return Err(Failure::Unusable(why.to_owned()));
        }
        let shared = events(files[0]).zip(events(files[1])).take_while(|(one, other)| one == other).count();
        if files.iter().all(|file| file.replay.events.len() == shared) {
            return Ok(None);
        }
        let stretches = files.map(|file| file.stretches());
        let unsettled = stretches.iter().flatten().filter(|it| it.decision.is_some() && it.events.contains(&shared));
        let fork = unsettled.map(|stretch| stretch.events.start).min().unwrap_or(shared);
        let time_of = |file: &GameFile, at: usize| file.replay.events.get(at).and_then(|event| event.time);
        let parting = files.iter().filter_map(|file| time_of(file, shared)).map(|time| (time.turn, time.phase)).min();
        let stop =
            time_of(files[1], files[1].replay.events.len().saturating_sub(1)).map(|time| (time.turn, time.phase));
        let last_phase = stop.filter(|stop| parting.is_some_and(|parting| parting.0 == stop.0)).max(parting);
        let line = |at: usize| {
            let (file, length) = (files[at], files[at].replay.events.len());
            let own_turn =
                || (shared..length).take_while(|&event| file.replay.events[event].opens.is_none() || event == shared);
            let decision = stretches[at].iter().find(|it| it.decision.is_some() && it.events.end > shared);
            let end = match until {
                Until::Decision => {
                    decision.map(|decision| decision.events.end).min(own_turn().last().map(|last| last + 1))
                }
                Until::Phase => (shared..length)
                    .find(|&event| time_of(file, event).map(|time| (time.turn, time.phase)) > last_phase),
                Until::Turn => own_turn().last().map(|last| last + 1),
                Until::End => None,
            };
            Line::new(evaluator, &lenses[at], view, shared, fork..end.unwrap_or(length))
        };
        let lines = [line(0)?, line(1)?];
        let chooser = files.iter().find_map(|file| file.replay.events.get(shared)?.actor);
        let fork = lenses[0].point(&state_after(files[0], fork))?;
        let player = player.map(|player| files[0].player(player)).transpose()?.or(lenses[0].view).or(chooser);
        let player = player.or(fork.state.table.active()).or(files[0].replay.player_ids().next());
        let player = player.ok_or_else(|| Failure::Unusable("it has no players".to_owned()))?;
        Ok(Some(Self {
            trade: lenses[0].taste.trade([&lenses[0], &lenses[1]], player, [&lines[0].end, &lines[1].end]),
            names: lenses[0].names.clone(),
            turn: parting.map_or(fork.state.table.turn(), |(turn, _)| turn),
            player,
            until,
            shared,
            fork,
            lines,
        }))
    }
}

impl Line {
    /// Whether a card is still on the stack at its end, although the game goes on.
    pub fn is_unsettled(&self) -> bool {
        let board = Board::new(&self.file, &self.end.state, None);
        board.pile(Role::Stack, None).count() > 0 && !self.file.replay.player_ids().any(|player| board.is_out(player))
    }

    fn new(
        evaluator: &Evaluator,
        lens: &Lens,
        view: Option<&str>,
        shared: usize,
        events: Range<usize>,
    ) -> Result<Self, Failure> {
        let is_own = |stretch: &Stretch| stretch.events.end > events.start && stretch.events.start < events.end;
        let cut = |stretch: Stretch| match stretch.decision {
            Some(_) => stretch,
            None => Stretch {
                events: stretch.events.start.max(events.start)..stretch.events.end.min(events.end),
                ..stretch
            },
        };
        let own = lens.file.stretches().into_iter().filter(is_own).map(cut);
        Ok(Self {
            file: lens.file.clone(),
            game: evaluate_game(evaluator, lens.file, At::End, view, false)?,
            first_own_event: lens.file.replay.events.get(shared).map(|event| event.number),
            steps: lens.steps(&own.filter(|stretch| !stretch.events.is_empty()).collect::<Vec<_>>())?,
            end: lens.point(&state_after(lens.file, events.end))?,
        })
    }
}

fn opening(file: &GameFile) -> (Vec<&str>, Option<Value>) {
    let ids = file.replay.players.iter().map(|player| &*player.id).collect();
    (ids, file.document.root().get("initial_state").map(|state| state.to_value()))
}

/// What each event says, apart from its number.
fn events(file: &GameFile) -> impl Iterator<Item = Value> {
    file.replay.events.iter().map(|event| {
        let mut event = file.document.at(event.place).to_value();
        event.as_object_mut().map(|event| event.shift_remove("i"));
        event
    })
}

fn state_after(file: &GameFile, count: usize) -> Rc<State> {
    let stretch = [Stretch { events: 0..count, decision: None }];
    let (mut framer, mut found) = (StretchTracker::new(&stretch), None);
    let Ok(_) = fold(&file.replay, |moment, state| {
        found = found.take().or(framer.observe(moment, state).map(|framed| framed.after));
        Ok::<_, Infallible>(())
    });
    found.filter(|_| count > 0).unwrap_or_else(|| initial_state(&file.replay))
}

/// The game as far as the event numbered `from`, and from there on the events that `list` gives.
pub fn with_other_events(
    loader: &Loader,
    file: &GameFile,
    from: i64,
    list: &Arc<PackFile>,
) -> Result<Rc<GameFile>, Failure> {
    let (replay, unusable) = (&file.replay, |why: String| Failure::Unusable(why));
    let next = replay.events.last().map_or(0, |last| last.number.saturating_add(1));
    let at = replay.position_of(from).or((from == next).then_some(replay.events.len()));
    let at = at.ok_or_else(|| unusable(format!("it has no event {from}; its events end at {}", next - 1)))?;
    let mut document = file.document.root().to_value();
    let root = document.as_object_mut().filter(|_| file.format.id() == "mtg-replay");
    let root = root.ok_or_else(|| unusable("other events can only be put into MTG Replay Notation".to_owned()))?;
    let written = |at: usize| replay.events.get(at).map(|event| file.document.at(event.place));
    let mut log: Vec<Value> = (0..at).filter_map(written).map(|event| event.to_value()).collect();
    let time = written(at).or(written(at.wrapping_sub(1))).and_then(|event| event.text("t"));
    let (mut time, actor) = (Value::from(time.unwrap_or("T1.MP1")), written(at).and_then(|event| event.text("a")));
    let others: Vec<Map<String, Value>> = list.parse()?;
    for (index, (number, short)) in (from..i64::MAX).zip(others).enumerate() {
        time = short.get("t").unwrap_or(&time).clone();
        let mut event = json!({"i": number, "t": time, "a": "SYS", "type": null, "data": {}});
        for (key, value) in short.into_iter().filter(|(key, _)| key != "i") {
            match replay.definition().events.contains(&key) {
                true => (event["type"], event["data"]) = (key.into(), value),
                false => event[key] = value,
            }
        }
        let blame = |error: PackError| error.at_value(list, &format!("/{index}"));
        let kind = event["type"].as_str().unwrap_or_default();
        if !replay.definition().events.iter().any(|known| known == kind) {
            let help = "write `- CAST: {card: c5}`, or give `type` and `data`".to_owned();
            return Err(blame(PackError::new("this names no type of event").help(help)).into());
        }
        if event["a"] == "SYS"
            && ["CAST", "PLAY_LAND", "ACTIVATE", "DECLARE_ATTACKERS", "DECLARE_BLOCKERS"].contains(&kind)
        {
            let actor = actor.filter(|actor| replay.player_named(actor).is_some() && kind != "DECLARE_BLOCKERS");
            event["a"] = actor.ok_or_else(|| blame(PackError::new("say who does this, as in `a: P1`")))?.into();
        }
        log.push(event);
    }
    // Snapshots and summaries of what was played say nothing of the other line.
    let earlier = replay.units.iter().filter(|unit| unit.events.as_ref().is_some_and(|events| events.end <= at));
    let earlier: Value = earlier.map(|unit| file.document.at(unit.place).to_value()).collect();
    root.retain(|key, _| !["log_l1", "learning_markers", "per_turn_summary", "game_summary"].contains(&key.as_str()));
    root.extend([("events".to_owned(), log.into()), ("views_l2".to_owned(), earlier)]);
    loader.load_text(&list.name, format!("{document:#}"), Encoding::default(), None)
}
