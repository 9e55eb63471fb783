//! The learning view, and learning markers.

use std::ops::Range;

use super::facts::{InvalidRange, UnitTimeDifference};
use super::ids::parse_time;
use super::reader::Reader;
use crate::replay::{Fact, Marker, Replay, Snapshot, Time, Unit};
use crate::source::{Document, Json};
use crate::table::PhaseId;

impl Reader<'_> {
    pub(super) fn read_units(&mut self, root: Json) {
        let has_log = !root.withholds("events") && !root.withholds("log_l1");
        for written in root.items_of("views_l2") {
            self.read_unit(written, has_log);
        }
        for written in root.items_of("learning_markers") {
            self.player_in(written, "player");
            if let Some(number) = written.int("event_index")
                && let Some(event) = self.builder.replay.position_of(number)
            {
                self.builder.replay.markers.push(Marker { place: written.place(), event });
            }
        }
    }

    fn read_unit(&mut self, written: Json, has_log: bool) {
        for key in ["t_start", "t_end"] {
            if let Some(marker) = written.get(key) {
                self.time(marker);
            }
        }
        for item in written.items_of("stack") {
            self.player_in(item, "controller");
        }
        let events = match written.get("l1_range") {
            Some(range) if has_log => self.range(range),
            _ => None,
        };
        let before = written.get("before").map(|state| self.snapshot(state));
        let mut after = written.get("after").map(|state| self.snapshot(state));
        if let Some(after) = &mut after {
            self.add_dialect_losses(after);
        }
        self.builder.replay.units.push(Unit { place: written.place(), events, before, after });
    }

    fn add_dialect_losses(&self, after: &mut Snapshot) {
        let Some(normalization) = self.normalization else { return };
        let replay = &self.builder.replay;
        for loss in &normalization.losses {
            if loss.unit == replay.units.len() {
                after.lost.extend(replay.player_named(&loss.player));
            }
        }
    }

    fn range(&mut self, written: Json) -> Option<Range<usize>> {
        let ends = [written.item(0)?, written.item(1)?];
        let start = ends[0].as_i64()?;
        let end = ends[1].as_i64()?;
        let events = &self.builder.replay.events;
        let lowest = events.first().map_or(0, |first| first.number.min(0));
        let highest = events.last().map(|last| last.number);
        for (written_end, number) in [(ends[0], start), (ends[1], end)] {
            if number < lowest || highest.is_none_or(|highest| number > highest) {
                let fact = InvalidRange { name: "outside", stated: number, expected: highest };
                self.builder.note(fact.at(written_end.place()));
                return None;
            }
        }
        if start > end {
            self.builder
                .note(InvalidRange { name: "reversed", stated: start, expected: Some(end) }.at(written.place()));
            return None;
        }
        // A missing event at either end has its own finding.
        let first = events.partition_point(|event| event.number < start);
        let after_last = events.partition_point(|event| event.number <= end);
        if first < after_last { Some(first..after_last) } else { None }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum UnitEnd {
    Start,
    End,
}

/// A time with a known phase, which can be put in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct TurnAndPhase {
    turn: u32,
    phase: PhaseId,
}

impl TurnAndPhase {
    fn of(time: Time) -> Option<Self> {
        Some(Self { turn: time.turn, phase: time.phase? })
    }

    fn of_event(replay: &Replay, at: usize) -> Option<Self> {
        Self::of(replay.events.get(at)?.time?)
    }
}

/// Notes where a unit's times and its range disagree. The snapshot at that end cannot be placed, so it is dropped.
pub(super) fn check_times(replay: &mut Replay, document: &Document) {
    for index in 0..replay.units.len() {
        if let Some(fact) = time_difference(replay, document, &replay.units[index], UnitEnd::Start) {
            replay.facts.push(fact);
            replay.units[index].before = None;
        }
        if let Some(fact) = time_difference(replay, document, &replay.units[index], UnitEnd::End) {
            replay.facts.push(fact);
            replay.units[index].after = None;
        }
    }
}

fn time_difference(replay: &Replay, document: &Document, unit: &Unit, end: UnitEnd) -> Option<Fact> {
    let range = unit.events.as_ref()?;
    let (key, own_event, next_outside) = match end {
        UnitEnd::Start => ("t_start", range.start, range.start.wrapping_sub(1)),
        UnitEnd::End => ("t_end", range.end - 1, range.end),
    };
    let marker = document.at(unit.place).get(key)?;
    let text = marker.as_str()?;
    let (time, _) = parse_time(text, replay.definition())?;
    let stated = TurnAndPhase::of(time)?;
    let inside = TurnAndPhase::of_event(replay, own_event)?;

    // Within a turn, a unit may begin before its first event and end after its last, as far as the events around it.
    let outside = TurnAndPhase::of_event(replay, next_outside).filter(|outside| outside.turn == stated.turn);
    let is_between = match end {
        UnitEnd::Start => stated <= inside && outside.is_none_or(|outside| outside <= stated),
        UnitEnd::End => stated >= inside && outside.is_none_or(|outside| outside >= stated),
    };
    let event = &replay.events[own_event];
    let opens_turn = event.opens.is_some_and(|opens| opens.number == stated.turn && opens.number > inside.turn);
    if stated == inside || (is_between && stated.turn == inside.turn) || opens_turn {
        return None;
    }
    let event_marker = document.at(event.place).get("t");
    let fact = UnitTimeDifference {
        name: key,
        stated: text.to_owned(),
        expected: event_marker.and_then(Json::as_str).map(str::to_owned),
        earlier: event_marker.map(Json::place),
    };
    Some(fact.at(marker.place()))
}
