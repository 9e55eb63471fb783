//! Replays a game, event by event. It never stops: it takes each event's word, mends its state, and goes on.

mod apply;
mod clock;
mod compare;
mod doubts;
mod moves;
mod settle;
mod turn_order;

use std::rc::Rc;

use self::doubts::Doubts;
use super::{Fact, PlayerId, Quirk, Replay, Snapshot, State};
use crate::source::Place;

/// The kinds of fact that the builder and the fold can note, for any notation.
pub const FOLD_FACTS: &[&str] = &[
    "time_out_of_order",
    "repeated_move",
    Quirk::FACT,
    "unknown_object",
    "uncreated_token",
    "unnamed_object",
    "name_difference",
    "misplaced_object",
    "off_field_object",
    "empty_zone",
    "full_zone",
    "counters_difference",
    "tap_repeated",
    "stack_difference",
    "stack_left_over",
    "damage_without_life_change",
    "life_change_missing",
    "action_after_loss",
    "action_at_no_life",
    "foreign_zone",
    "stack_id_taken",
    "active_difference",
    "phase_difference",
    "object_in_two_zones",
    "snapshot_turn",
    "snapshot_life",
    "snapshot_lands",
    "snapshot_counters",
    "snapshot_zone",
    "snapshot_count",
    "snapshot_tapped",
    "snapshot_damage",
    "snapshot_owner",
    "snapshot_card",
];

/// A point at which an observer sees the state. Numbers are positions in the replay's lists.
#[derive(Debug, Clone, Copy)]
pub enum Moment<'a> {
    /// The initial state.
    Start,
    /// Just before an event is applied. If it opens a turn, the turn has begun.
    Event(usize),
    /// Just after it.
    Applied(usize),
    /// The fold noticed something, about this event if one is given.
    Fact(&'a Fact, Option<usize>),
    UnitEnd(usize),
    Marker(usize),
    /// After a turn's last event and the snapshot that closes it. The last turn ends with the log.
    TurnEnd,
    End,
}

struct Fold<'r> {
    replay: &'r Replay,
    /// Shared with observers, and copied only if one keeps it.
    state: Rc<State>,
    doubts: Doubts,
    facts: Vec<Fact>,
    /// For each player damaged in this phase: the damage, the life lost since, and the first damage's place.
    unpaid: Vec<(PlayerId, i64, i64, Place)>,
    /// Players who have lost, and whose cards go if the game goes on.
    leaving: Vec<PlayerId>,
    /// The quirks of the producer that have been noted.
    quirks: Vec<&'r str>,
    logs_untaps: bool,
    untap_due: bool,
}

/// Folds a replay, showing each moment to `observe`. Only an observer's error ends it early.
pub fn fold<E>(replay: &Replay, mut observe: impl FnMut(Moment, &Rc<State>) -> Result<(), E>) -> Result<Rc<State>, E> {
    let mut fold = Fold::new(replay);
    let schedule = Schedule::new(replay);
    let (mut starts, mut ends) = (schedule.starts.iter().peekable(), schedule.ends.iter().peekable());
    let mut markers = schedule.markers.iter().peekable();
    fold.adopt_initial();
    fold.report(None, &mut observe)?;
    observe(Moment::Start, &fold.state)?;
    for (at, event) in replay.events.iter().enumerate() {
        if event.opens.is_some() && fold.state.turn > 0 {
            fold.end_turn();
            fold.report(None, &mut observe)?;
            observe(Moment::TurnEnd, &fold.state)?;
        }
        while let Some((_, snapshot)) = starts.next_if(|(start, _)| *start <= at) {
            fold.compare(snapshot, Some(event));
            fold.report(None, &mut observe)?;
        }
        fold.advance_clock(event);
        fold.report(None, &mut observe)?;
        fold.settle(event);
        fold.report(Some(at), &mut observe)?;
        observe(Moment::Event(at), &fold.state)?;
        fold.apply(at, event);
        fold.report(Some(at), &mut observe)?;
        observe(Moment::Applied(at), &fold.state)?;
        while let Some(&(_, marker)) = markers.next_if(|(event, _)| *event <= at) {
            observe(Moment::Marker(marker), &fold.state)?;
        }
        while let Some(&(_, unit)) = ends.next_if(|(end, _)| *end <= at + 1) {
            replay.units[unit].after.iter().for_each(|snapshot| fold.compare(snapshot, None));
            fold.report(None, &mut observe)?;
            observe(Moment::UnitEnd(unit), &fold.state)?;
        }
    }
    fold.end_log();
    fold.report(None, &mut observe)?;
    if fold.state.turn > 0 && !replay.events.is_empty() {
        observe(Moment::TurnEnd, &fold.state)?;
    }
    observe(Moment::End, &fold.state)?;
    Ok(fold.state)
}

/// The state before the first event.
pub fn initial_state(replay: &Replay) -> Rc<State> {
    let mut fold = Fold::new(replay);
    fold.adopt_initial();
    fold.state
}

/// Snapshots and markers, each list in order of event.
struct Schedule<'r> {
    starts: Vec<(usize, &'r Snapshot)>,
    ends: Vec<(usize, usize)>,
    markers: Vec<(usize, usize)>,
}

impl<'r> Schedule<'r> {
    fn new(replay: &'r Replay) -> Self {
        let placed =
            || replay.units.iter().enumerate().filter_map(|(index, unit)| Some((index, unit, unit.events.clone()?)));
        let mut schedule = Self {
            starts: placed().filter_map(|(_, unit, events)| Some((events.start, unit.before.as_ref()?))).collect(),
            ends: placed().map(|(index, _, events)| (events.end, index)).collect(),
            markers: replay.markers.iter().enumerate().map(|(index, marker)| (marker.event, index)).collect(),
        };
        schedule.starts.sort_by_key(|(start, _)| *start);
        schedule.ends.sort_unstable();
        schedule.markers.sort_unstable();
        schedule
    }
}

impl<'r> Fold<'r> {
    fn new(replay: &'r Replay) -> Self {
        Self {
            replay,
            state: Rc::new(State::blank(replay)),
            doubts: Doubts::default(),
            facts: Vec::new(),
            unpaid: Vec::new(),
            leaving: Vec::new(),
            quirks: replay
                .facts
                .iter()
                .filter(|fact| fact.kind == Quirk::FACT)
                .map(|fact| fact.name.as_str())
                .collect(),
            logs_untaps: false,
            untap_due: false,
        }
    }

    fn state(&mut self) -> &mut State {
        Rc::make_mut(&mut self.state)
    }

    #[inline]
    fn report<E>(
        &mut self,
        event: Option<usize>,
        observe: &mut impl FnMut(Moment, &Rc<State>) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.facts.is_empty() {
            return Ok(());
        }
        for fact in std::mem::take(&mut self.facts) {
            let fact = match self.replay.quirk_behind(&fact) {
                None => fact,
                Some(quirk) if self.quirks.contains(&quirk.id.as_str()) => continue,
                Some(quirk) => {
                    self.quirks.push(&quirk.id);
                    quirk.fact(fact.place).object(fact.object)
                }
            };
            observe(Moment::Fact(&fact, event), &self.state)?;
        }
        Ok(())
    }
}
