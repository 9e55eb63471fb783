//! `initial_state`, and the `before` and `after` of a unit.

use super::ids::is_id;
use super::reader::Reader;
use crate::effects::TypeLine;
use crate::replay::{ObjectSnapshot, PlayerSnapshot, Snapshot, Stated, ZoneSnapshot};
use crate::source::Json;
use crate::table::{Counters, ObjectId, PlayerId};

fn stated<T>(at: Json, value: Option<T>) -> Option<Stated<T>> {
    value.map(|value| Stated { value, place: at.place() })
}

/// A power or a toughness, which may be written as a text.
fn size(notes: Json, key: &str) -> Option<i64> {
    let size = notes.get(key)?;
    size.as_i64().or_else(|| size.as_str()?.parse().ok())
}

impl Reader<'_> {
    pub(super) fn read_initial_state(&mut self, root: Json) {
        if let Some(initial) = root.get("initial_state") {
            self.builder.replay.initial = self.snapshot(initial);
        }
        self.builder.replay.initial.damaged |= root.withholds("initial_state");
    }

    pub(super) fn snapshot(&mut self, written: Json) -> Snapshot {
        let mut snapshot = Snapshot { place: written.place(), ..Snapshot::default() };
        for member in written.members() {
            match member.key() {
                "turn" => snapshot.turn = stated(member, member.as_i64().and_then(|turn| turn.try_into().ok())),
                "phase" => snapshot.phase = stated(member, self.phase(member)),
                "active_player" => snapshot.active = stated(member, self.player(member)),
                "priority" => {
                    self.player(member);
                }
                "players" => {
                    for player in member.members() {
                        self.player_state(&mut snapshot, player);
                    }
                }
                "zones" => {
                    for zone in member.members() {
                        self.zone_state(&mut snapshot, zone);
                    }
                }
                "objects" => self.object_states(&mut snapshot, member),
                _ => {}
            }
        }
        snapshot.damaged |= written.withholds("zones") || written.withholds("objects");
        snapshot
    }

    fn player_state(&mut self, snapshot: &mut Snapshot, written: Json) {
        let Some(player) = self.player_key(written) else { return };
        snapshot.players.push(self.player_fields(player, written));
        // Scenarios of version 1.6 keep each player's objects here.
        if let Some(objects) = written.get("objects") {
            self.object_states(snapshot, objects);
        }
    }

    fn player_fields(&mut self, player: PlayerId, written: Json) -> PlayerSnapshot {
        let mut state = PlayerSnapshot::new(player);
        for member in written.members() {
            match member.key() {
                "life" => state.life = stated(member, member.as_i64()),
                "counters" => state.counters = self.counter_map(member),
                "lands_played_this_turn" => state.lands_played = stated(member, member.as_i64()),
                "max_hand_size" => state.max_hand_size = member.as_i64(),
                "mana_pool" => state.mana_pool = Some(member.len() as i64),
                _ => {}
            }
        }
        state
    }

    fn counter_map(&mut self, written: Json) -> Option<Stated<Counters>> {
        let mut counters = Counters::default();
        for counter in written.members() {
            counters.add(&self.builder.word(counter.key()), counter.as_i64()?);
        }
        stated(written, Some(counters))
    }

    /// A zone is a list of ids, or `{count}` with perhaps some of them as `cards`.
    fn zone_state(&mut self, snapshot: &mut Snapshot, written: Json) {
        let Some(zone) = self.zone_key(written) else {
            snapshot.damaged = true;
            return;
        };
        let list = written.get("cards").unwrap_or(written);
        let count = written.get("count").and_then(|count| stated(count, count.as_i64()));
        // A list of stack ids says nothing of where cards are.
        let lists_stack_ids = list.items().filter_map(Json::as_str).any(|id| is_id(id, 's'));
        if lists_stack_ids || (count.is_none() && !list.is_array()) {
            return;
        }
        let mut members = Vec::with_capacity(list.len());
        for id in list.items() {
            match self.object_at(id) {
                Some(object) => members.push(Stated { value: object, place: id.place() }),
                None => snapshot.damaged = true,
            }
        }
        snapshot.zones.push(ZoneSnapshot { zone, place: written.place(), members, count });
    }

    fn object_at(&mut self, id: Json) -> Option<ObjectId> {
        Some(self.object(id.as_str()?, id))
    }

    fn object_states(&mut self, snapshot: &mut Snapshot, objects: Json) {
        snapshot.objects.reserve(objects.len());
        for written in objects.members() {
            let mut state = ObjectSnapshot::new(self.object(written.key(), written));
            for member in written.members() {
                self.object_field(&mut state, member);
            }
            // An entry that gives all that the notation requires of an object is no partial one.
            state.states_size |= state.card.is_some() && state.zone.is_some() && state.controller.is_some();
            snapshot.objects.push(state);
        }
    }

    fn object_field(&mut self, state: &mut ObjectSnapshot, member: Json) {
        match member.key() {
            "card_ref" => state.card = stated(member, self.card(member)),
            "controller" => state.controller = self.player(member),
            "owner" => state.owner = stated(member, self.player(member)),
            "zone" => state.zone = stated(member, self.zone(member)),
            "tapped" => state.tapped = stated(member, member.as_bool()),
            "face_down" => state.face_down = member.as_bool(),
            "counters" => state.counters = self.counter_map(member),
            "damage_marked" => state.damage = stated(member, member.as_i64()),
            "attached_to" => {
                let on_player = member.as_str().is_some_and(|id| is_id(id, 'P'));
                state.attached_to = Some(if on_player { None } else { self.object_at(member) });
            }
            "notes" => {
                state.power = size(member, "power");
                state.toughness = size(member, "toughness");
                state.types = member.text("type").map(TypeLine::parse).filter(|line| !line.types.is_empty());
                state.states_size = true;
            }
            "summoning_sick" => state.summoning_sick = member.as_bool() == Some(true),
            _ => {}
        }
    }
}
