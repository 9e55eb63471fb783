//! The learning view, and learning markers.

use std::ops::Range;

use super::reader::{Reader, parse_time};
use crate::replay::{Fact, Marker, Replay, Time, Unit};
use crate::source::{Document, Json};

impl Reader<'_> {
    pub(super) fn read_units(&mut self, root: Json) {
        for written in root.get("views_l2").into_iter().flat_map(Json::items) {
            for marker in ["t_start", "t_end"].into_iter().filter_map(|key| written.get(key)) {
                self.time(marker);
            }
            for item in written.get("stack").into_iter().flat_map(Json::items) {
                self.player_in(item, "controller");
            }
            let has_log = !root.withholds("events") && !root.withholds("log_l1");
            let events = written.get("l1_range").filter(|_| has_log).and_then(|range| self.range(range));
            let [before, mut after] = ["before", "after"].map(|key| written.get(key).map(|state| self.snapshot(state)));
            if let Some((after, reading)) = after.as_mut().zip(self.reading) {
                let replay = &self.builder.replay;
                let losers = reading.losses.iter().filter(|(unit, _)| *unit == replay.units.len());
                after.lost.extend(losers.filter_map(|(_, player)| replay.player_named(player)));
            }
            self.builder.replay.units.push(Unit { place: written.place(), events, before, after });
        }
        for written in root.get("learning_markers").into_iter().flat_map(Json::items) {
            self.player_in(written, "player");
            if let Some(event) = written.int("event_index").and_then(|number| self.builder.replay.position_of(number)) {
                self.builder.replay.markers.push(Marker { place: written.place(), event });
            }
        }
    }

    fn range(&mut self, written: Json) -> Option<Range<usize>> {
        let (first, last) = (written.item(0)?, written.item(1)?);
        let (start, end) = (first.as_i64()?, last.as_i64()?);
        let events = &self.builder.replay.events;
        let span = events.first().zip(events.last()).map(|(first, last)| first.number.min(0)..=last.number);
        let highest = span.as_ref().map(|span| *span.end());
        let outside = [(first, start), (last, end)]
            .into_iter()
            .find(|(_, number)| span.as_ref().is_none_or(|span| !span.contains(number)));
        let fact = match outside {
            Some((at, number)) => Fact::new("invalid_range", at.place()).named("outside").values(number, highest),
            None if start > end => Fact::new("invalid_range", written.place()).named("reversed").values(start, end),
            // A missing event at either end has its own finding.
            None => {
                let range = events.partition_point(|event| event.number < start)
                    ..events.partition_point(|event| event.number <= end);
                return Some(range).filter(|range| !range.is_empty());
            }
        };
        self.builder.note(fact);
        None
    }
}

/// Notes where a unit's times and its range disagree. The snapshot at that end cannot be placed, so it is dropped.
pub(super) fn check_times(replay: &mut Replay, document: &Document) {
    let Replay { units, events, layout, facts, .. } = replay;
    let game = layout.definition();
    let order = |time: Time| Some((time.turn, time.phase?));
    let time_of = |at: usize| events.get(at).and_then(|event| order(event.time?));
    for unit in units {
        let Some(range) = unit.events.clone() else { continue };
        for (key, at, outside) in
            [("t_start", range.start, range.start.wrapping_sub(1)), ("t_end", range.end - 1, range.end)]
        {
            let Some(marker) = document.at(unit.place).get(key) else { continue };
            let stated = marker.as_str().and_then(|text| order(parse_time(text, game)?.0));
            let Some((stated, inside)) = stated.zip(time_of(at)) else { continue };
            // A unit may begin before its first event and end after its last, as far as the events around it.
            let neighbour = time_of(outside).filter(|neighbour| neighbour.0 == stated.0);
            let fits = match key {
                "t_start" => stated <= inside && neighbour.is_none_or(|neighbour| neighbour <= stated),
                _ => stated >= inside && neighbour.is_none_or(|neighbour| neighbour >= stated),
            };
            let opens_turn = events[at].opens.is_some_and(|opens| opens.number == stated.0 && opens.number > inside.0);
            if stated != inside && !(fits && stated.0 == inside.0) && !opens_turn {
                let event = document.at(events[at].place);
                let fact = Fact::new("unit_time_difference", marker.place())
                    .named(key)
                    .values(marker.as_str(), event.text("t"));
                facts.push(fact.earlier(event.get("t").map(Json::place)));
                *if key == "t_start" { &mut unit.before } else { &mut unit.after } = None;
            }
        }
    }
}
