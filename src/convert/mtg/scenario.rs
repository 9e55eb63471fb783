//! Writes what `scenario.players` sets up as an `initial_state`, for the versions that have only that.

use serde_json::{Map, Value, json};

use super::Draft;
use super::log::Log;
use crate::formats::mtg::tree::{self, put};
use crate::replay::{Action, Replay, Role, initial_state};

/// The member with this key, made an object if it is none.
fn object<'a>(holder: &'a mut Value, key: &str) -> &'a mut Value {
    if !holder.is_object() {
        *holder = json!({});
    }
    if !holder[key].is_object() {
        holder[key] = json!({});
    }
    &mut holder[key]
}

impl Draft<'_> {
    /// `as_game` is for a version that has no scenarios at all, and so requires what a game has.
    pub(super) fn spell_out_scenario(&mut self, log: &mut Log, replay: &Replay, as_game: bool) {
        if self.root["scenario"].get("players").is_some() {
            self.write_opening(replay);
            self.notes.push("wrote the scenario's position as `initial_state`".to_owned());
        }
        self.identify_cards(log, replay);
        if as_game {
            log.count_from_zero();
            let players = object(object(&mut self.root, "meta"), "players");
            for player in replay.players.iter().filter(|player| players.get(&*player.id).is_none()).collect::<Vec<_>>()
            {
                put(players, &player.id, json!({"name": player.id}));
            }
            object(&mut self.root, "card_index");
            object(&mut self.root, "initial_state");
            self.root.as_object_mut().map(|root| root.entry("seed").or_insert(0.into()));
        }
    }

    fn write_opening(&mut self, replay: &Replay) {
        let (state, has_index) = (initial_state(replay), tree::members(&self.root["card_index"]).next().is_some());
        for card in replay.card_ids().filter(|&card| has_index && replay.is_undefined(card)) {
            let name = &replay.card(card).name;
            put(object(&mut self.root, "card_index"), name, json!({"name": name}));
        }
        let initial = object(&mut self.root, "initial_state");
        for (player, life) in replay.player_ids().filter_map(|player| Some((player, state.player(player).life?))) {
            put(object(object(initial, "players"), &replay.player(player).id), "life", life);
        }
        for zone in replay.initial.zones.iter().filter(|zone| zone.count.is_none()) {
            let ids = zone.members.iter().map(|member| &*replay.object(member.value).id);
            put(object(initial, "zones"), &replay.zone(zone.zone).name, ids.collect::<Value>());
        }
        let mut objects = Map::new();
        for (id, placed) in replay.object_ids().map(|id| (id, state.object(id))) {
            let Some(((card, zone), owner)) = placed.card.zip(placed.zone).zip(placed.owner) else { continue };
            let (name, zone, owner) = (&replay.card(card).name, &replay.zone(zone).name, &replay.player(owner).id);
            let described =
                json!({"card_ref": name, "controller": owner, "owner": owner, "zone": zone, "tapped": placed.tapped});
            objects.insert(replay.object(id).id.to_string(), described);
        }
        objects.extend(tree::members(&initial["objects"]).map(|(id, object)| (id.clone(), object.clone())));
        put(initial, "objects", objects);
    }

    /// Gives each scripted event its card's id, and each scripted spell the events that resolve it.
    fn identify_cards(&mut self, log: &mut Log, replay: &Replay) {
        let mut added = Vec::new();
        for (at, (entry, read)) in log.entries.iter_mut().zip(&replay.events).enumerate() {
            let Some(id) = read.object.map(|object| &*replay.object(object).id) else { continue };
            let Some(data) = entry.event.get_mut("data").filter(|data| tree::subject(data).is_none()) else { continue };
            match read.action {
                Action::Draw | Action::Discard => put(data, "obj", id),
                Action::Cast { .. } | Action::PlayLand | Action::Activate { .. } => put(data, "card", id),
                _ => continue,
            }
            let to =
                read.movement.and_then(|movement| movement.to).filter(|&to| !replay.has_role(Some(to), Role::Stack));
            if let (Action::Cast { .. }, Some(to)) = (&read.action, to) {
                let (stack, caster) = (format!("s{}", at + 1), &entry.event["a"]);
                let events = [
                    (
                        "PUT_ON_STACK",
                        json!({"stack": stack, "kind": "SPELL", "source": id, "card": id, "controller": caster}),
                    ),
                    ("RESOLVE", json!({"stack": stack})),
                    ("MOVE", json!({"obj": id, "from": "stack", "to": replay.zone(to).name})),
                ];
                added.extend(events.map(|(kind, data)| (at + 1, entry.beside(kind, data))));
            }
        }
        log.insert_all(added);
    }
}
