//! Writes the events that a dialect leaves out, each where the file first shows that it must have happened.

use std::convert::Infallible;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

use super::Draft;
use super::log::Log;
use crate::formats::Reading;
use crate::formats::mtg::tree;
use crate::load::{Failure, GameFile};
use crate::replay::{Fact, Moment, Replay, State, Statement, fold};
use crate::table::{ObjectId, Role};

/// The fold notes one of several surprises that may share a cause, so filling a gap can uncover another.
const MOST_PASSES: usize = 20;

struct Gap {
    /// The position of the event that it goes before.
    before: usize,
    /// The position of the event whose time and unit it shares.
    beside: usize,
    /// A snapshot that opens a unit shows it, so it is in neither that unit nor the last.
    is_between_units: bool,
    kind: &'static str,
    data: Value,
}

impl Draft<'_> {
    pub(super) fn fill_gaps(&mut self, reading: &Reading) -> Result<(), Failure> {
        let explains = |kind: &str| reading.quirks.iter().flat_map(|quirk| &quirk.facts).any(|fact| fact == kind);
        let (owners, mut written) = (tree::owners(&self.root), 0);
        for _ in 0..MOST_PASSES {
            let file = self.load()?;
            let (mut gaps, mut unexplained) = (Vec::new(), Vec::new());
            let Ok(_) = fold(&file.replay, |moment, state| {
                match moment {
                    Moment::Fact(fact, event) if explains(fact.kind) => {
                        gaps.extend(gap(&file, &owners, fact, event, state));
                        let place = (fact.kind == "snapshot_damage").then_some(fact.place);
                        unexplained.extend(place.map(|place| file.document.at(place).pointer()));
                    }
                    Moment::Event(at) if explains("misplaced_object") => gaps.extend(bounce(&file.replay, at, state)),
                    _ => {}
                }
                Ok::<_, Infallible>(())
            });
            if gaps.is_empty() && unexplained.is_empty() {
                break;
            }
            // No event can say where marked damage came from or went.
            for (holder, key) in unexplained.iter().filter_map(|pointer| pointer.rsplit_once('/')) {
                self.root.pointer_mut(holder).map(|object| tree::take(object, key));
            }
            written += gaps.len();
            let mut log = Log::take(&mut self.root, &file.replay);
            let added = gaps.into_iter().filter_map(|gap| {
                let mut entry = log.entries.get(gap.beside)?.beside(gap.kind, gap.data);
                entry.anchor = entry.anchor.filter(|_| !gap.is_between_units);
                Some((gap.before, entry))
            });
            let added = added.collect();
            log.insert_all(added);
            self.restore(log);
        }
        self.tell("added", written, ["event that the log left out", "events that the log left out"]);
        Ok(())
    }
}

fn gap(
    file: &GameFile,
    owners: &FxHashMap<String, String>,
    fact: &Fact,
    event: Option<usize>,
    state: &State,
) -> Option<Gap> {
    let replay = &file.replay;
    let id =
        fact.card.map(|object| &*replay.object(object).id).or(fact.player.map(|player| &*replay.player(player).id));
    let change = || fact.stated.as_i64()?.checked_sub(fact.expected.as_i64()?);
    let (kind, data) = match fact.kind {
        "misplaced_object" | "off_field_object" | "uncreated_token" | "snapshot_zone" => {
            ("MOVE", movement(file, owners, fact, fact.card?, state))
        }
        "snapshot_tapped" => ("TAP", json!({"obj": id?, "tapped": fact.stated})),
        "tap_repeated" => ("TAP", json!({"obj": id?, "tapped": fact.expected})),
        "snapshot_counters" => {
            ("COUNTERS", json!({"obj": id?, "counter_type": fact.name, "delta": change()?, "new_total": fact.stated}))
        }
        "snapshot_life" => ("LIFE", json!({"player": id?, "delta": change()?, "new_total": fact.stated})),
        "snapshot_count" if change()? != 0 => {
            let (from, to) = if change()? < 0 { (fact.name.as_str(), "none") } else { ("none", fact.name.as_str()) };
            ("MOVE", json!({"obj": "unknown", "from": from, "to": to}))
        }
        _ => return None,
    };
    let unit = file.unit_at(fact.place).and_then(|unit| replay.units[unit].before.as_ref());
    Some(Gap {
        before: event.unwrap_or(state.applied),
        beside: event.unwrap_or(state.applied.saturating_sub(1)),
        is_between_units: unit.is_some_and(|before| file.contains(before.place, fact.place)),
        kind,
        data,
    })
}

/// A land that is played while it is on the battlefield must have gone back to the hand.
fn bounce(replay: &Replay, at: usize, state: &State) -> Option<Gap> {
    let event = replay.events.get(at).filter(|event| matches!(event.statement, Statement::PlayLand))?;
    let id = event.movement.and(event.object)?;
    let from = state.table.object(id).zone().filter(|&zone| replay.has_role(Some(zone), Role::Field))?;
    let to = replay.zone_with(Role::Hand, state.table.object(id).owner())?;
    let data = json!({"obj": replay.object(id).id, "from": replay.zone(from).name, "to": replay.zone(to).name});
    Some(Gap { before: at, beside: at, is_between_units: false, kind: "MOVE", data })
}

fn movement(file: &GameFile, owners: &FxHashMap<String, String>, fact: &Fact, id: ObjectId, state: &State) -> Value {
    let (replay, object) = (&file.replay, state.table.object(id));
    let written = &*replay.object(id).id;
    let owner = object.owner().map(|owner| &*replay.player(owner).id).or(owners.get(written).map(String::as_str));
    // A token that a snapshot no longer shows has died.
    let landed = if object.is_token() && fact.kind == "snapshot_zone" {
        replay.zone_with(Role::Discard, object.owner())
    } else {
        object.zone()
    };
    let to = fact.stated.as_str().or(landed.map(|zone| &*replay.zone(zone).name)).unwrap_or("none");
    let mut data = json!({"obj": written, "from": fact.expected.as_str().unwrap_or("none"), "to": to});
    object.card().into_iter().for_each(|card| tree::put(&mut data, "card_name", replay.card(card).name.as_str()));
    if let Some(owner) = owner {
        tree::put(&mut data, "owner", owner);
    }
    data
}
