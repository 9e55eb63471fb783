//! Writes what a scenario sets up as an `initial_state`, for the versions that have only that.

use serde_json::{Map, Value, json};

use super::draft::Draft;
use super::event_list::{EventList, ListedEvent};
use crate::formats::mtg::tree::{self, put};
use crate::replay::{Replay, State, Statement, initial_state};
use crate::table::{Counters, Object, Role};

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
    pub(super) fn spell_out_scenario(&mut self, list: &mut EventList, replay: &Replay, as_game: bool) {
        let scenario = &self.root["scenario"];
        if scenario.get("players").is_some() || (as_game && scenario.get("game_state").is_some()) {
            self.write_opening(replay);
            self.note_change("wrote the scenario's position as `initial_state`");
        }
        identify_cards(list, replay);
        if as_game {
            list.count_from_zero();
            self.add_what_a_game_requires(replay);
        }
    }

    fn add_what_a_game_requires(&mut self, replay: &Replay) {
        let players = object(object(&mut self.root, "meta"), "players");
        for player in &replay.players {
            if players.get(&*player.id).is_none() {
                put(players, &player.id, json!({"name": player.id}));
            }
        }
        object(&mut self.root, "card_index");
        object(&mut self.root, "initial_state");
        if self.root.get("seed").is_none() {
            put(&mut self.root, "seed", 0);
        }
    }

    fn write_opening(&mut self, replay: &Replay) {
        let state = initial_state(replay);
        let keys = self.index_cards(replay);
        let initial = object(&mut self.root, "initial_state");
        write_time(initial, replay, &state);
        for id in replay.player_ids() {
            let player = state.table.player(id);
            let Some(life) = player.life() else { continue };
            let written = object(object(initial, "players"), &replay.player(id).id);
            put(written, "life", life);
            put_counters(written, player.counters());
            if player.this_turn().lands > 0 {
                put(written, "lands_played_this_turn", player.this_turn().lands);
            }
        }
        for zone in replay.initial.zones.iter().filter(|zone| zone.count.is_none()) {
            let ids = zone.members.iter().map(|member| &*replay.object(member.value).id);
            put(object(initial, "zones"), &replay.zone(zone.zone).name, ids.collect::<Value>());
        }
        let mut objects = Map::new();
        for id in replay.object_ids() {
            if let Some(described) = describe(replay, state.table.object(id), &keys) {
                objects.insert(replay.object(id).id.to_string(), described);
            }
        }
        objects.extend(tree::members(&initial["objects"]).map(|(id, object)| (id.clone(), object.clone())));
        put(initial, "objects", objects);
    }

    /// Adds the scenario's cards to `card_index`, if there is one or a token needs one. Returns each card's key.
    fn index_cards(&mut self, replay: &Replay) -> Vec<String> {
        let mut keys: Vec<String> = replay.cards.iter().map(|card| card.name.clone()).collect();
        let added = || replay.cards.iter().enumerate().skip(replay.defined_cards);
        if replay.defined_cards == 0 && added().all(|(_, card)| card.type_line.is_none()) {
            return keys;
        }
        let index = object(&mut self.root, "card_index");
        for (at, card) in added() {
            let entry = tree::without_nulls(json!({
                "name": card.name,
                "type": card.type_line,
                "oracle_text": card.text,
                "power": card.power,
                "toughness": card.toughness,
            }));
            // Tokens of one name may differ.
            if index.get(&card.name).is_some() {
                keys[at] = format!("{} ({at})", card.name);
            }
            put(index, &keys[at], entry);
        }
        keys
    }
}

/// Gives each scripted event its card's id, and each scripted spell the events that resolve it.
fn identify_cards(list: &mut EventList, replay: &Replay) {
    let mut added = Vec::new();
    for (at, (listed, event)) in list.events.iter_mut().zip(&replay.events).enumerate() {
        let Some(object) = event.object else { continue };
        if tree::subject(&listed.event["data"]).is_some() {
            continue;
        }
        let id = &*replay.object(object).id;
        let key = match event.statement {
            Statement::Draw | Statement::Discard => "obj",
            Statement::Cast { .. } | Statement::PlayLand | Statement::Activate { .. } => "card",
            _ => continue,
        };
        tree::put_in_data(&mut listed.event, key, id);
        if matches!(event.statement, Statement::Cast { .. })
            && let Some(to) = event.movement.and_then(|movement| movement.to)
            && !replay.has_role(Some(to), Role::Stack)
        {
            for new in resolution(listed, &format!("s{}", at + 1), id, &replay.zone(to).name) {
                added.push((at + 1, new));
            }
        }
    }
    list.insert_all(added);
}

/// The events that take a cast card over the stack, and to the zone `to`.
fn resolution(cast: &ListedEvent, stack_id: &str, card: &str, to: &str) -> [ListedEvent; 3] {
    let push = json!({"stack": stack_id, "kind": "SPELL", "source": card, "card": card, "controller": cast.event["a"]});
    [
        cast.beside("PUT_ON_STACK", push),
        cast.beside("RESOLVE", json!({"stack": stack_id})),
        cast.beside("MOVE", json!({"obj": card, "from": "stack", "to": to})),
    ]
}

fn write_time(initial: &mut Value, replay: &Replay, state: &State) {
    if state.table.turn() == 0 {
        return;
    }
    put(initial, "turn", state.table.turn());
    if let Some(phase) = state.table.phase() {
        put(initial, "phase", replay.definition().phase(phase).id.as_str());
    }
    if let Some(active) = state.table.active() {
        put(initial, "active_player", &*replay.player(active).id);
    }
}

fn describe(replay: &Replay, object: &Object, keys: &[String]) -> Option<Value> {
    let mut described = json!({
        "card_ref": keys.get(object.card()?.index())?,
        "controller": replay.player(object.controller()?).id,
        "owner": replay.player(object.owner()?).id,
        "zone": replay.zone(object.zone()?).name,
        "tapped": object.is_tapped(),
    });
    put_counters(&mut described, object.counters());
    if object.is_face_down() {
        put(&mut described, "face_down", true);
    }
    if object.is_newly_controlled() {
        put(&mut described, "summoning_sick", true);
    }
    if object.damage() > 0 {
        put(&mut described, "damage_marked", object.damage());
    }
    if let Some(host) = object.attached_to() {
        put(&mut described, "attached_to", &*replay.object(host).id);
    }
    Some(described)
}

fn put_counters(holder: &mut Value, counters: &Counters) {
    let written: Map<String, Value> = counters.iter().map(|(kind, count)| (kind.to_string(), count.into())).collect();
    if !written.is_empty() {
        put(holder, "counters", written);
    }
}
