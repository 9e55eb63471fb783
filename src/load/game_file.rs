//! One loaded file: its text, and the game in it.

use std::cell::{OnceCell, RefCell};
use std::ops::Deref;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Failure, Game, foreign};
use crate::formats::{Format, Normalization};
use crate::replay::Fact;
use crate::source::{Document, Encoding, Place};
use crate::table::Word;

pub struct GameFile {
    /// As results show it.
    pub name: String,
    pub format: &'static dyn Format,
    pub document: Document,
    pub encoding: Encoding,
    /// What parsing and the schemas noticed.
    pub facts: Vec<Fact>,
    /// For a file in a dialect.
    pub normalization: Option<Normalization>,
    pub game: Rc<Game>,
    /// Whether the file has a field anywhere that a script asked for, by event type and field.
    pub known_fields: RefCell<FxHashMap<(String, String), bool>>,
    event_types: OnceCell<FxHashMap<Word, Occurrences>>,
}

#[derive(Clone, Copy)]
struct Occurrences {
    count: usize,
    first: Place,
}

impl Deref for GameFile {
    type Target = Game;

    fn deref(&self) -> &Game {
        &self.game
    }
}

impl GameFile {
    pub(super) fn new(
        name: &str,
        format: &'static dyn Format,
        document: Document,
        encoding: Encoding,
        facts: Vec<Fact>,
        game: Game,
    ) -> Self {
        Self {
            name: name.to_owned(),
            format,
            document,
            encoding,
            facts,
            normalization: None,
            game: Rc::new(game),
            known_fields: RefCell::default(),
            event_types: OnceCell::new(),
        }
    }

    /// It is JSON of some other kind, as a folder of replays may well hold.
    pub fn foreign(&self) -> bool {
        self.foreign_fact().is_some_and(|fact| fact.stated == foreign::JSON)
    }

    fn foreign_fact(&self) -> Option<&Fact> {
        self.facts.first().filter(|fact| fact.kind == foreign::FACT)
    }

    /// Fails, saying what the file is, if it is in none of our notations.
    pub fn require_notation(&self) -> Result<(), Failure> {
        match self.foreign_fact() {
            Some(fact) => Err(Failure::Unusable(foreign::refusal(fact))),
            None => Ok(()),
        }
    }

    /// The whole text could be read as its notation.
    pub fn is_whole(&self) -> bool {
        self.document.is_whole() && self.foreign_fact().is_none()
    }

    pub fn count_of_kind(&self, kind: &str) -> usize {
        self.event_types().get(kind).map_or(0, |found| found.count)
    }

    pub fn first_of_kind(&self, kind: &str) -> Option<Place> {
        self.event_types().get(kind).map(|found| found.first)
    }

    fn event_types(&self) -> &FxHashMap<Word, Occurrences> {
        self.event_types.get_or_init(|| {
            let mut types = FxHashMap::default();
            for event in &self.replay.events {
                types.entry(event.kind.clone()).or_insert(Occurrences { count: 0, first: event.place }).count += 1;
            }
            types
        })
    }

    /// The position of the event that a place is in.
    pub fn event_at(&self, place: Place) -> Option<usize> {
        let at = self.replay.events.partition_point(|event| event.place <= place).checked_sub(1)?;
        self.contains(self.replay.events[at].place, place).then_some(at)
    }

    /// What a message calls an event: `event 7`, or `line 3` in a sheet.
    pub fn event_title(&self, event: &crate::replay::Event) -> String {
        if !self.format.is_read_by_line() {
            return format!("event {}", event.number);
        }
        let start = self.document.at(event.place).span().range().start;
        format!("line {}", self.document.lines().position(self.document.text(), start).line)
    }

    /// The position of the unit that a place is in.
    pub fn unit_at(&self, place: Place) -> Option<usize> {
        let at = self.replay.units.partition_point(|unit| unit.place <= place).checked_sub(1)?;
        self.contains(self.replay.units[at].place, place).then_some(at)
    }

    pub fn contains(&self, outer: Place, inner: Place) -> bool {
        self.document.contains(outer, inner)
    }
}
