//! The log: each event's number, time, actor and type.

use super::reader::Reader;
use crate::replay::{Event, Fact, Statement, Topics};
use crate::source::Json;
use crate::table::Word;

const SYSTEM: &str = "SYS";

impl Reader<'_> {
    pub(super) fn read_events(&mut self, log: Json) {
        let game = self.builder.replay.definition().clone();
        let kinds: Vec<Word> = game.events.iter().map(|kind| self.builder.word(kind)).collect();
        self.builder.replay.events.reserve(log.len());
        let mut rest = log.items();
        let mut previous: Option<(Json, i64)> = None;
        let mut swapped = false;
        let first = i64::from(self.script.is_some() && log.item(0).and_then(|event| event.int("i")) == Some(1));
        while let Some(written) = rest.next() {
            let expected = previous.map_or(first, |(_, number)| number.saturating_add(1));
            let name = written.text("type").unwrap_or_default();
            let kind = kinds.iter().find(|kind| ***kind == *name).cloned();
            let mut event =
                Event::new(written.place(), expected, kind.clone().unwrap_or_else(|| self.builder.word(name)));
            let index = written.get("i").filter(|index| index.as_i64().is_some_and(|index| index != expected));
            let index = index.filter(|_| !std::mem::take(&mut swapped));
            if let Some(index) = index {
                swapped = self.renumber(&mut event, index, previous.map(|(event, _)| event), rest.clone().next());
            }
            event.time = written.get("t").and_then(|marker| self.time(marker));
            event.actor =
                written.get("a").filter(|actor| actor.as_str() != Some(SYSTEM)).and_then(|actor| self.player(actor));
            let is_void = (index.is_some()
                && previous.is_some_and(|(previous, _)| previous.written() == written.written()))
                || self.reading.is_some_and(|reading| reading.ignored.contains(&self.builder.replay.events.len()));
            match written.get("data").filter(|_| kind.is_some()) {
                _ if is_void => (event.statement, event.obscures) = (Statement::Unreadable, Topics::NONE),
                Some(data) => self.read_action(&mut event, name, data),
                None => (event.statement, event.obscures) = (Statement::Unreadable, Topics::ALL),
            }
            if let Some(stated) = written.get("type").filter(|_| kind.is_none() && !is_void) {
                self.builder.note(Fact::new("unknown_event_type", stated.place()).named(name).options(&game.events));
            }
            if event.actor.is_none() && event.statement.is_decision() && written.text("a") == Some(SYSTEM) {
                self.builder.note(Fact::new("system_decision", event.place));
            }
            self.read_deferred(&mut event, log);
            previous = Some((written, event.number));
            self.builder.push(event);
        }
    }

    /// Adds to an event those that its dialect logs before it, though they can only happen after it.
    fn read_deferred(&mut self, event: &mut Event, log: Json) {
        let position = self.builder.replay.events.len();
        let Some(deferred) = self.reading.and_then(|reading| reading.deferred.get(&position)) else { return };
        let mentions = self.builder.replay.mentions.len();
        for &at in deferred {
            let Some(mut early) = self.builder.replay.events.get(at).cloned() else { continue };
            if let Some(data) = log.document().at(early.place).get("data") {
                let kind = early.kind.clone();
                self.read_action(&mut early, &kind, data);
                event.implies.push(early);
            }
        }
        self.builder.replay.mentions.truncate(mentions);
    }

    /// The next event's index shows whether one number is wrong or the whole sequence has moved.
    /// Returns whether the two have changed places.
    fn renumber(&mut self, event: &mut Event, index: Json, previous: Option<Json>, next: Option<Json>) -> bool {
        let (stated, expected) = (index.as_i64().unwrap_or_default(), event.number);
        let next = next.map(|next| next.int("i"));
        let swapped = next == Some(Some(expected)) && stated == expected.saturating_add(1);
        let has_moved = next == Some(stated.checked_add(1)) || (next.is_none() && stated == expected - 1);
        let name = match (swapped, has_moved) {
            (true, _) => "swapped",
            (_, false) => "wrong",
            _ if previous.is_none() => "start",
            _ if stated > expected => "gap",
            _ => "repeat",
        };
        if has_moved {
            event.number = stated;
        }
        if matches!(name, "swapped" | "gap" | "start") {
            event.obscures = Topics::ALL;
        }
        let earlier = previous.and_then(|previous| previous.get("i")).map(Json::place);
        self.builder.note(
            Fact::new("index_out_of_sequence", index.place()).named(name).values(stated, expected).earlier(earlier),
        );
        swapped
    }
}
