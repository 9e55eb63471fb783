//! Holds back a finding about play that something could explain, and says why.
//!
//! The referee knows which cards could. What it cannot know is that the books will turn out to be wrong: a lost MOVE makes
//! a creature seem to survive, and shows only later. So findings about play wait until the whole log has been read.

use std::ops::RangeInclusive;

use super::Finding;
use crate::board::Board;
use crate::load::GameFile;
use crate::referee::Records;
use crate::replay::{Fact, Replay, Silence};
use crate::source::Place;

/// A rule that did not speak, or could not.
#[derive(Debug, Clone)]
pub struct HeldBack {
    pub rule: String,
    /// What it would have said. None where it could not look at all.
    pub finding: Option<Finding>,
    pub reason: String,
}

#[derive(Default)]
pub(super) struct Silencer {
    waiting: Vec<Finding>,
    held_back: Vec<HeldBack>,
    /// The positions of the events at which the books are wrong.
    faults: Vec<usize>,
}

impl Silencer {
    pub fn len(&self) -> usize {
        self.waiting.len() + self.held_back.len()
    }

    pub fn note_fault(&mut self, at: usize) {
        self.faults.push(at);
    }

    pub fn note_fault_at(&mut self, file: &GameFile, place: Place) {
        self.faults.extend(position_of(file, place));
    }

    /// A fault counts whether or not its rule is on.
    pub fn note_fact(&mut self, file: &GameFile, fact: &Fact, event: Option<usize>) {
        let is_quirk = fact.kind == crate::replay::facts::DialectQuirk::ID;
        if !fact.is_harmless && !is_quirk {
            self.faults.extend(event.or_else(|| position_of(file, fact.place)));
        }
    }

    pub fn add(&mut self, finding: Finding, silence: Option<&Silence>, board: &Board) {
        let Some(silence) = silence else { return self.waiting.push(finding) };
        let reason = match silence {
            Silence::Gap(gap) => (*gap).to_owned(),
            Silence::Card(None, words) if words.is_empty() => "some permanents are out of sight".to_owned(),
            Silence::Card(None, words) => words.to_string(),
            Silence::Card(Some(card), words) => {
                let card = board.title(board.piece(*card));
                if words.is_empty() {
                    format!("the text of {card} is unknown")
                } else {
                    format!("{card} could explain it: {words}")
                }
            }
        };
        self.held_back.push(HeldBack { rule: finding.rule.clone(), finding: Some(finding), reason });
    }

    /// The findings that stand, and those that do not.
    pub fn finish(&mut self, file: &GameFile) -> (Vec<Finding>, Vec<HeldBack>) {
        let mut held_back = std::mem::take(&mut self.held_back);
        let mut standing = Vec::new();
        if self.waiting.is_empty() {
            return (standing, held_back);
        }
        self.faults.sort_unstable();
        self.faults.dedup();
        let is_lossy = file.replay.is_incomplete();
        for finding in std::mem::take(&mut self.waiting) {
            let near = events_that_bear_on(&file.replay, finding.event.unwrap_or(0));
            let first_fault = self.faults.get(self.faults.partition_point(|at| at < near.start()));
            let reason = match first_fault.filter(|at| near.contains(at)) {
                _ if is_lossy => "the log's producer leaves out things that matter".to_owned(),
                Some(&at) => format!("the books are wrong at {}", file.event_title(&file.replay.events[at])),
                None => {
                    standing.push(finding);
                    continue;
                }
            };
            held_back.push(HeldBack { rule: finding.rule.clone(), finding: Some(finding), reason });
        }
        held_back.sort_by_key(|held| held.finding.as_ref().map(|finding| finding.event));
        (standing, held_back)
    }
}

/// The event that a place is in, or that the state there stands next to. None for a file's header and card index.
fn position_of(file: &GameFile, place: Place) -> Option<usize> {
    let replay = &file.replay;
    let last = replay.events.len().checked_sub(1)?;
    if let Some(at) = file.event_at(place) {
        return Some(at);
    }
    if let Some(unit) = file.unit_at(place).map(|unit| &replay.units[unit]) {
        let is_before = unit.before.as_ref().is_some_and(|before| file.contains(before.place, place));
        let events = unit.events.as_ref()?;
        return Some(if is_before { events.start } else { events.end.saturating_sub(1) }.min(last));
    }
    (replay.initial.place != Default::default() && file.contains(replay.initial.place, place)).then_some(0)
}

/// The events among which a slip could make the play at `at` look illegal. A snapshot sets the books right, but a slip may
/// show only at the one after it, so this reaches two snapshots each way.
fn events_that_bear_on(replay: &Replay, at: usize) -> RangeInclusive<usize> {
    let mut ends = Vec::new();
    for unit in &replay.units {
        if let (Some(events), Some(after)) = (&unit.events, &unit.after)
            && !after.objects.is_empty()
            && replay.events.get(events.end).is_none_or(|next| next.opens.is_some())
        {
            ends.push(events.end);
        }
    }
    let passed = ends.partition_point(|&end| end <= at);
    let start = passed.checked_sub(3).map_or(0, |earlier| ends[earlier]);
    start..=ends.get(passed + 1).copied().unwrap_or(usize::MAX)
}

/// The rules that cannot look, since the log never records what they need. `rules_on` gives those on a kind of fact.
pub(super) fn unrecorded(file: &GameFile, rules_on: impl Fn(&'static str) -> Vec<String>) -> Vec<HeldBack> {
    let mut held_back: Vec<HeldBack> = Vec::new();
    if !file.has_effects() || !file.is_whole() || file.replay.events.is_empty() {
        return held_back;
    }
    for (what, kinds) in Records::of(&file.replay).gaps() {
        for rule in kinds.iter().flat_map(|kind| rules_on(kind)) {
            held_back.push(HeldBack { rule, finding: None, reason: format!("the log does not record {what}") });
        }
    }
    held_back
}
