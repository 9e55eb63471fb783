//! A state as a snapshot. It states only what the fold knows, and leaves its guesses out.

use serde_json::{Map, Value, json};

use crate::effects::Aspects;
use crate::formats::mtg::tree::{put, without_nulls};
use crate::load::{Game, GameFile};
use crate::play::{Characteristics, Scene, SizeCause};
use crate::replay::{Replay, State};
use crate::table::{Counters, Entity, Object, ObjectId, Player, PlayerId, Role, Visibility, ZoneId};

pub(super) struct SnapshotWriter<'a> {
    game: &'a Game,
    replay: &'a Replay,
    /// The `card_ref` of each card: its key in the index, unless that is keyed by object.
    card_refs: Vec<&'a str>,
}

impl<'a> SnapshotWriter<'a> {
    pub fn new(file: &'a GameFile) -> Self {
        let replay = &file.replay;
        let mut card_refs: Vec<&str> = replay.cards.iter().map(|card| card.name.as_str()).collect();
        let index = file.document.root().members_of("card_index");
        for (card_ref, entry) in card_refs.iter_mut().zip(index).take(replay.defined_cards) {
            if entry.text("name") == Some(card_ref) && replay.object_named(entry.key()).is_none() {
                *card_ref = entry.key();
            }
        }
        Self { game: file, replay, card_refs }
    }

    pub fn write(&self, state: &State) -> Value {
        let replay = self.replay;
        let mut players = Map::new();
        for id in replay.player_ids() {
            players.insert(self.player_id(id).to_owned(), player(state.table.player(id)));
        }
        let scene =
            Scene { table: &state.table, cards: self.game, now: &Characteristics::new(&state.table, self.game) };
        let mut zones = Map::new();
        let mut objects = Map::new();
        for zone in self.known_zones(state) {
            zones.insert(replay.zone(zone).name.to_string(), self.zone(state, zone));
            if !self.is_listed(zone) {
                continue;
            }
            for &object in state.table.zone(zone).members() {
                objects.insert(replay.object(object).id.to_string(), self.object(state, &scene, object));
            }
        }
        let mut snapshot = without_nulls(json!({
            "turn": state.table.turn(),
            "phase": self.phase(state),
            "step": state.table.step(),
            "active_player": state.stated_active().map(|active| self.player_id(active)),
        }));
        put(&mut snapshot, "players", players);
        put(&mut snapshot, "zones", zones);
        put(&mut snapshot, "objects", objects);
        snapshot
    }

    fn player_id(&self, player: PlayerId) -> &str {
        &self.replay.player(player).id
    }

    /// The cards of a player who has just lost may or may not have left yet, so the zones then prove nothing.
    fn known_zones(&self, state: &State) -> Vec<ZoneId> {
        let is_of_loser = |object: &Object| {
            object.zone().is_some() && object.owner().is_some_and(|owner| state.table.player(owner).has_lost())
        };
        if self.replay.players.len() > 2 && state.table.objects().iter().any(is_of_loser) {
            return Vec::new();
        }
        self.replay.zone_ids().filter(|&zone| state.table.zone(zone).is_counted()).collect()
    }

    /// Snapshots call a phase by its long name, where it has one.
    fn phase(&self, state: &State) -> Option<&str> {
        let phase = self.replay.definition().phase(state.table.phase()?);
        Some(match phase.id.as_str() {
            "UP" => "UPKEEP",
            "MP1" => "MAIN_1",
            "MP2" => "MAIN_2",
            id => id,
        })
    }

    fn is_listed(&self, zone: ZoneId) -> bool {
        self.replay.zone_kind(zone).visibility != Visibility::Hidden
    }

    fn zone(&self, state: &State, id: ZoneId) -> Value {
        let zone = state.table.zone(id);
        let count = zone.at_least().max(0);
        if !self.is_listed(id) || state.audit.zone(id).has_lost_unseen_card {
            return json!({"count": count});
        }
        let cards: Value = zone.members().iter().map(|&object| &*self.replay.object(object).id).collect();
        if zone.unseen() == 0 {
            cards
        } else if zone.members().is_empty() {
            json!({"count": count})
        } else {
            json!({"count": count, "cards": cards})
        }
    }

    fn object(&self, state: &State, scene: &Scene, id: ObjectId) -> Value {
        let object = state.table.object(id);
        let zone = object.zone().filter(|&zone| !state.audit.zone(zone).has_lost_unseen_card);
        let mut stated = without_nulls(json!({
            "card_ref": object.card().map(|card| self.card_refs[card.index()]),
            "controller": object.controller().map(|player| self.player_id(player)),
            "owner": object.owner().map(|player| self.player_id(player)),
            "zone": zone.map(|zone| &self.replay.zone(zone).name),
        }));
        if object.is_face_down() {
            put(&mut stated, "face_down", true);
        }
        if !state.table.is_in(id, Role::Field) {
            return stated;
        }
        if !state.audit.object(id).is_tap_assumed {
            put(&mut stated, "tapped", object.is_tapped());
        }
        put(&mut stated, "counters", counters(object.counters()));
        if object.damage() > 0 {
            put(&mut stated, "damage_marked", object.damage());
        }
        let host = object.attached_to().filter(|&host| state.table.is_in(host, Role::Field));
        put(&mut stated, "attached_to", host.map(|host| &*self.replay.object(host).id));
        if let Some(size) = size(scene, id) {
            put(&mut stated, "notes", size);
        }
        stated
    }
}

fn player(player: &Player) -> Value {
    without_nulls(json!({
        "life": player.life(),
        "counters": counters(player.counters()),
        "lands_played_this_turn": player.this_turn().lands,
        "max_hand_size": player.max_hand_size(),
    }))
}

fn counters(counters: &Counters) -> Value {
    counters.iter().map(|(kind, count)| (kind.to_string(), Value::from(count))).collect()
}

/// Only one that is not the printed size plus counters, and is either stated or beyond doubt.
fn size(scene: &Scene, id: ObjectId) -> Option<Value> {
    let parts = scene.size_parts(id);
    let is_stated =
        parts.iter().any(|part| part.cause == SizeCause::Stated) || scene.table.object(id).stated().is_some();
    let is_plain = parts.iter().all(|part| matches!(part.cause, SizeCause::Printed | SizeCause::Counters));
    if is_plain || (!is_stated && scene.doubt(Entity::Object(id), Aspects::SIZE).is_some()) {
        return None;
    }
    let traits = scene.traits(id);
    Some(without_nulls(json!({"power": traits.power, "toughness": traits.toughness})))
}
