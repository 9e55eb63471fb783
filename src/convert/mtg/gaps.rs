//! Writes the events that a dialect leaves out, each where the file first shows that it must have happened.
//!
//! The fold finds them: a fact that one of the dialect's quirks explains is a gap. But of several surprises that may
//! share a cause the fold notes only one, so filling a gap can uncover another. The file is therefore folded again until
//! a pass finds nothing, which also proves that what is written adds up.

use std::convert::Infallible;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::draft::{Draft, count_note};
use super::event_list::EventList;
use crate::formats::Normalization;
use crate::formats::mtg::tree;
use crate::load::{Failure, GameFile};
use crate::replay::facts::{
    MisplacedObject, OffFieldObject, SnapshotCount, SnapshotCounters, SnapshotDamage, SnapshotLife, SnapshotTapped,
    SnapshotZone, TapRepeated, UncreatedToken,
};
use crate::replay::{Fact, Moment, State, Statement, fold};
use crate::table::{ObjectId, Role};

const MOST_PASSES: usize = 20;

struct Gap {
    /// The position of the event that it goes before.
    before: usize,
    /// The position of the event whose time and unit it shares.
    beside: usize,
    /// A snapshot that opens a unit shows it, so it is in neither that unit nor the last.
    is_between_units: bool,
    missing: MissingEvent,
}

struct MissingEvent {
    kind: &'static str,
    data: Value,
}

impl Draft<'_> {
    pub(super) fn fill_gaps(&mut self, dialect: &Normalization) -> Result<(), Failure> {
        let owners = tree::owners(&self.root);
        let mut added = 0;
        for _ in 0..MOST_PASSES {
            let file = self.lowered()?;
            let mut finder = GapFinder { file: &file, dialect, owners: &owners, gaps: Vec::new(), damage: Vec::new() };
            let Ok(_) = fold(&file.replay, |moment, state| {
                finder.observe(moment, state);
                Ok::<_, Infallible>(())
            });
            if finder.gaps.is_empty() && finder.damage.is_empty() {
                break;
            }
            added += finder.gaps.len();
            self.mark_changed();
            for pointer in &finder.damage {
                self.remove_at(pointer);
            }
            self.insert_missing(finder.gaps, &file);
        }
        if added > 0 {
            self.notes.push(count_note("added", added, "event that the log left out", "events that the log left out"));
        }
        Ok(())
    }

    fn remove_at(&mut self, pointer: &str) {
        if let Some((holder, key)) = pointer.rsplit_once('/')
            && let Some(holder) = self.root.pointer_mut(holder)
        {
            tree::take(holder, key);
        }
    }

    fn insert_missing(&mut self, gaps: Vec<Gap>, file: &GameFile) {
        let mut list = EventList::take(&mut self.root, &file.replay);
        let mut added = Vec::new();
        for gap in gaps {
            let Some(neighbour) = list.events.get(gap.beside) else { continue };
            let mut new = neighbour.beside(gap.missing.kind, gap.missing.data);
            if gap.is_between_units {
                new.anchor = None;
            }
            added.push((gap.before, new));
        }
        list.insert_all(added);
        self.restore(list);
    }
}

struct GapFinder<'a> {
    file: &'a GameFile,
    dialect: &'a Normalization,
    owners: &'a FxHashMap<String, String>,
    gaps: Vec<Gap>,
    /// The pointers of marked damage that does not add up. No event can say where it came from or went, so it goes.
    damage: Vec<String>,
}

impl GapFinder<'_> {
    fn observe(&mut self, moment: Moment, state: &State) {
        match moment {
            Moment::Fact(fact, event) if self.dialect.explains(fact.kind) => self.add_gap_behind(fact, event, state),
            Moment::Event(at) => {
                if let Some(missing) = self.return_to_hand(at, state)
                    && self.dialect.explains(MisplacedObject::ID)
                {
                    self.gaps.push(Gap { before: at, beside: at, is_between_units: false, missing });
                }
            }
            _ => {}
        }
    }

    fn add_gap_behind(&mut self, fact: &Fact, event: Option<usize>, state: &State) {
        let file = self.file;
        if fact.kind == SnapshotDamage::ID {
            self.damage.push(file.document.at(fact.place).pointer());
        }
        let Some(missing) = self.event_behind(fact, state) else { return };
        let opening_snapshot = file.unit_at(fact.place).and_then(|unit| file.replay.units[unit].before.as_ref());
        self.gaps.push(Gap {
            before: event.unwrap_or(state.applied),
            beside: event.unwrap_or(state.applied.saturating_sub(1)),
            is_between_units: opening_snapshot.is_some_and(|snapshot| file.contains(snapshot.place, fact.place)),
            missing,
        });
    }

    fn event_behind(&self, fact: &Fact, state: &State) -> Option<MissingEvent> {
        let replay = &self.file.replay;
        let id = match fact.card {
            Some(object) => Some(&*replay.object(object).id),
            None => fact.player.map(|player| &*replay.player(player).id),
        };
        let change = || fact.stated.as_i64()?.checked_sub(fact.expected.as_i64()?);
        let (kind, data) = match fact.kind {
            MisplacedObject::ID | OffFieldObject::ID | UncreatedToken::ID | SnapshotZone::ID => {
                ("MOVE", self.movement(fact, fact.card?, state))
            }
            SnapshotTapped::ID => ("TAP", json!({"obj": id?, "tapped": fact.stated})),
            TapRepeated::ID => ("TAP", json!({"obj": id?, "tapped": fact.expected})),
            SnapshotCounters::ID => (
                "COUNTERS",
                json!({"obj": id?, "counter_type": fact.name, "delta": change()?, "new_total": fact.stated}),
            ),
            SnapshotLife::ID => ("LIFE", json!({"player": id?, "delta": change()?, "new_total": fact.stated})),
            SnapshotCount::ID if change()? < 0 => ("MOVE", json!({"obj": "unknown", "from": fact.name, "to": "none"})),
            SnapshotCount::ID if change()? > 0 => ("MOVE", json!({"obj": "unknown", "from": "none", "to": fact.name})),
            _ => return None,
        };
        Some(MissingEvent { kind, data })
    }

    /// A land that is played while it is on the battlefield must have gone back to the hand.
    fn return_to_hand(&self, at: usize, state: &State) -> Option<MissingEvent> {
        let replay = &self.file.replay;
        let event = &replay.events[at];
        let land = event.object?;
        let is_land_drop = matches!(event.statement, Statement::PlayLand) && event.movement.is_some();
        if !is_land_drop || !state.table.is_in(land, Role::Field) {
            return None;
        }
        let from = replay.zone(state.table.object(land).zone()?);
        let to = replay.zone(replay.zone_with(Role::Hand, state.table.object(land).owner())?);
        Some(MissingEvent {
            kind: "MOVE",
            data: json!({"obj": replay.object(land).id, "from": from.name, "to": to.name}),
        })
    }

    fn movement(&self, fact: &Fact, moved: ObjectId, state: &State) -> Value {
        let replay = &self.file.replay;
        let object = state.table.object(moved);
        let id = &*replay.object(moved).id;
        // A token that a snapshot no longer shows has died.
        let has_died = object.is_token() && fact.kind == SnapshotZone::ID;
        let landed = if has_died { replay.zone_with(Role::Discard, object.owner()) } else { object.zone() };
        let to = fact.stated.as_str().or(landed.map(|zone| &*replay.zone(zone).name)).unwrap_or("none");
        let mut data = json!({"obj": id, "from": fact.expected.as_str().unwrap_or("none"), "to": to});
        if let Some(card) = object.card() {
            tree::put(&mut data, "card_name", replay.card(card).name.as_str());
        }
        if let Some(owner) = object.owner() {
            tree::put(&mut data, "owner", &*replay.player(owner).id);
        } else if let Some(owner) = self.owners.get(id) {
            tree::put(&mut data, "owner", owner.as_str());
        }
        data
    }
}
