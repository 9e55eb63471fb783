//! The log: each event's number, time, actor and type.

use super::facts::{IndexOutOfSequence, SystemDecision, UnknownEventType};
use super::ids::SYSTEM;
use super::reader::Reader;
use crate::replay::{Event, Statement, Topics};
use crate::source::Json;
use crate::table::Word;

/// How an event's index fails to follow the last. The next event's shows whether one number is wrong, or the whole
/// sequence has moved.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Misnumbering {
    /// It has changed places with the next.
    Swapped,
    Wrong,
    Start,
    Gap,
    Repeat,
}

impl Misnumbering {
    fn of(stated: i64, due: i64, previous: Option<Json>, next: Option<Json>) -> Self {
        let has_moved = match next.map(|next| next.int("i")) {
            Some(Some(next)) if next == due && stated == due.saturating_add(1) => return Self::Swapped,
            Some(next) => next == stated.checked_add(1),
            None => stated == due - 1,
        };
        if !has_moved {
            Self::Wrong
        } else if previous.is_none() {
            Self::Start
        } else if stated > due {
            Self::Gap
        } else {
            Self::Repeat
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Swapped => "swapped",
            Self::Wrong => "wrong",
            Self::Start => "start",
            Self::Gap => "gap",
            Self::Repeat => "repeat",
        }
    }
}

impl Reader<'_> {
    pub(super) fn read_events(&mut self, log: Json) {
        let game = self.builder.replay.definition().clone();
        let kinds: Vec<Word> = game.events.iter().map(|kind| self.builder.word(kind)).collect();
        self.builder.replay.events.reserve(log.len());
        let counts_from_one = self.scenario.is_some() && log.item(0).and_then(|event| event.int("i")) == Some(1);
        let mut due = i64::from(counts_from_one);
        let mut previous: Option<Json> = None;
        // The other half of a swap is no fault of its own.
        let mut is_swap_open = false;
        let mut rest = log.items();
        while let Some(written) = rest.next() {
            let name = written.text("type").unwrap_or_default();
            let known_kind = kinds.iter().find(|kind| ***kind == *name);
            let kind = known_kind.cloned().unwrap_or_else(|| self.builder.word(name));
            let mut event = Event::new(written.place(), due, kind);
            let mut is_skipped = self.is_ignored_by_dialect();
            if let Some(index) = written.get("i")
                && index.as_i64().is_some_and(|stated| stated != due)
            {
                if is_swap_open {
                    is_swap_open = false;
                } else {
                    let misnumbering = self.renumber(&mut event, index, previous, rest.clone().next());
                    is_swap_open = misnumbering == Misnumbering::Swapped;
                    is_skipped |= previous.is_some_and(|previous| previous.to_text() == written.to_text());
                }
            }
            self.read_time_and_actor(&mut event, written);
            if is_skipped {
                event.statement = Statement::Unreadable;
                event.obscures = Topics::NONE;
            } else {
                self.read_statement(&mut event, written, name, known_kind.is_some());
            }
            self.read_deferred(&mut event, log);
            previous = Some(written);
            due = event.number.saturating_add(1);
            self.builder.push(event);
        }
    }

    /// Of the event that is being read.
    fn is_ignored_by_dialect(&self) -> bool {
        let position = self.builder.replay.events.len();
        self.normalization.is_some_and(|normalization| normalization.ignored.contains(&position))
    }

    fn read_time_and_actor(&mut self, event: &mut Event, written: Json) {
        if let Some(marker) = written.get("t") {
            event.time = self.time(marker);
        }
        if let Some(actor) = written.get("a")
            && actor.as_str() != Some(SYSTEM)
        {
            event.actor = self.player(actor);
        }
    }

    fn read_statement(&mut self, event: &mut Event, written: Json, kind: &str, is_known_kind: bool) {
        if is_known_kind && let Some(data) = written.get("data") {
            self.read_payload(event, kind, data);
            if event.actor.is_none() && event.statement.is_decision() && written.text("a") == Some(SYSTEM) {
                self.builder.note(SystemDecision {}.at(event.place));
            }
            return;
        }
        event.statement = Statement::Unreadable;
        event.obscures = Topics::ALL;
        if !is_known_kind && let Some(stated) = written.get("type") {
            let options = self.builder.replay.definition().events.clone();
            self.builder.note(UnknownEventType { name: kind.to_owned(), options }.at(stated.place()));
        }
    }

    /// Adds to an event those that its dialect logs before it, though they can only happen after it.
    fn read_deferred(&mut self, event: &mut Event, log: Json) {
        let Some(normalization) = self.normalization else { return };
        let Some(deferred) = normalization.deferred.get(&self.builder.replay.events.len()) else { return };
        let mentions = self.builder.replay.mentions.len();
        for &at in deferred {
            let Some(mut early) = self.builder.replay.events.get(at).cloned() else { continue };
            if let Some(data) = log.document().at(early.place).get("data") {
                let kind = early.kind.clone();
                self.read_payload(&mut early, &kind, data);
                event.implies.push(early);
            }
        }
        self.builder.replay.mentions.truncate(mentions);
    }

    /// Notes an index that is not the one due, and takes it if the log goes on from it.
    fn renumber(&mut self, event: &mut Event, index: Json, previous: Option<Json>, next: Option<Json>) -> Misnumbering {
        use Misnumbering::{Gap, Repeat, Start, Swapped};
        let stated = index.as_i64().unwrap_or_default();
        let expected = event.number;
        let misnumbering = Misnumbering::of(stated, expected, previous, next);
        if matches!(misnumbering, Start | Gap | Repeat) {
            event.number = stated;
        }
        if matches!(misnumbering, Swapped | Start | Gap) {
            event.obscures = Topics::ALL;
        }
        let earlier = previous.and_then(|previous| previous.get("i")).map(Json::place);
        self.builder
            .note(IndexOutOfSequence { name: misnumbering.name(), stated, expected, earlier }.at(index.place()));
        misnumbering
    }
}
