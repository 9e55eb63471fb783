//! A state as a snapshot. It states only what the fold knows, and leaves its guesses out.

use serde_json::{Map, Value, json};

use crate::board::boost;
use crate::load::GameFile;
use crate::replay::{Replay, State};
use crate::table::{Counters, ObjectId, PlayerId, Role, Visibility, ZoneId};

type Members = Map<String, Value>;

fn members<const N: usize>(stated: [(&str, Option<Value>); N]) -> Members {
    stated.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?))).collect()
}

/// The `card_ref` of each card: its key in the index, unless that is keyed by object.
pub(super) fn card_refs(file: &GameFile) -> Vec<&str> {
    let replay = &file.replay;
    let mut refs: Vec<&str> = replay.cards.iter().map(|card| card.name.as_str()).collect();
    let index = file.document.root().get("card_index").into_iter().flat_map(|index| index.members());
    for (card, entry) in refs.iter_mut().zip(index).take(replay.defined_cards) {
        if entry.text("name") == Some(card) && replay.object_named(entry.key()).is_none() {
            *card = entry.key();
        }
    }
    refs
}

pub(super) fn write(replay: &Replay, card_refs: &[&str], state: &State) -> Value {
    let id = |player: PlayerId| replay.player(player).id.to_string();
    // The cards of a player who has just lost may or may not have left yet, so their zones prove nothing.
    let is_leaving = |player: PlayerId| {
        let owns_some =
            || state.table.objects().iter().any(|object| object.owner() == Some(player) && object.zone().is_some());
        replay.players.len() > 2 && state.table.player(player).has_lost() && owns_some()
    };
    let is_settled = !replay.player_ids().any(is_leaving);
    let zones = || replay.zone_ids().filter(|&zone| is_settled && state.table.zone(zone).is_counted());
    let objects = zones().filter(|&zone| is_listed(replay, zone)).flat_map(|zone| state.table.zone(zone).members());
    let objects =
        objects.map(|&object| (replay.object(object).id.to_string(), self::object(replay, card_refs, state, object)));
    let zones = zones().map(|zone| (replay.zone(zone).name.to_string(), self::zone(replay, state, zone)));
    members([
        ("turn", Some(state.table.turn().into())),
        ("phase", phase(replay, state).map(Value::from)),
        ("step", state.table.step().map(|step| Value::from(&**step))),
        ("active_player", state.stated_active().map(|active| id(active).into())),
        ("players", Some(replay.player_ids().map(|seat| (id(seat), player(state, seat))).collect())),
        ("zones", Some(zones.collect())),
        ("objects", Some(objects.collect())),
    ])
    .into()
}

/// Snapshots call a phase by its long name, where it has one.
fn phase<'a>(replay: &'a Replay, state: &State) -> Option<&'a str> {
    let phase = replay.definition().phase(state.table.phase()?);
    Some(match phase.id.as_str() {
        "UP" => "UPKEEP",
        "MP1" => "MAIN_1",
        "MP2" => "MAIN_2",
        id => id,
    })
}

fn player(state: &State, player: PlayerId) -> Value {
    let player = state.table.player(player);
    members([
        ("life", player.life().map(Value::from)),
        ("counters", Some(counters(player.counters()))),
        ("lands_played_this_turn", Some(player.this_turn().lands.into())),
        ("max_hand_size", player.max_hand_size().map(Value::from)),
    ])
    .into()
}

fn counters(counters: &Counters) -> Value {
    counters.iter().map(|(kind, count)| (kind.to_string(), Value::from(count))).collect()
}

fn is_listed(replay: &Replay, zone: ZoneId) -> bool {
    replay.zone_kind(zone).visibility != Visibility::Hidden
}

fn zone(replay: &Replay, state: &State, id: ZoneId) -> Value {
    let zone = state.table.zone(id);
    let cards: Value = zone.members().iter().map(|&object| &*replay.object(object).id).collect();
    let count = zone.at_least().max(0);
    match zone.unseen() {
        _ if !is_listed(replay, id) || state.audit.zone(id).has_lost_unseen_card => json!({"count": count}),
        0 => cards,
        _ if zone.members().is_empty() => json!({"count": count}),
        _ => json!({"count": count, "cards": cards}),
    }
}

fn object(replay: &Replay, card_refs: &[&str], state: &State, id: ObjectId) -> Value {
    let object = state.table.object(id);
    let player = |player: Option<PlayerId>| player.map(|player| Value::from(&*replay.player(player).id));
    let zone = object.zone().filter(|&zone| !state.audit.zone(zone).has_lost_unseen_card);
    let mut stated = members([
        ("card_ref", object.card().map(|card| card_refs[card.index()].into())),
        ("controller", player(object.controller())),
        ("owner", player(object.owner())),
        ("zone", zone.map(|zone| (&*replay.zone(zone).name).into())),
        ("face_down", object.is_face_down().then_some(true.into())),
    ]);
    if replay.has_role(object.zone(), Role::Field) {
        let host = object.attached_to().filter(|&host| replay.has_role(state.table.object(host).zone(), Role::Field));
        let size = object.size().map(|size| {
            let now = |stated: Option<i64>, side| {
                let change = boost(object.counters(), side) - boost(&size.counters, side);
                stated.map(|stated| stated.saturating_add(change as i64).into())
            };
            members([("power", now(size.power, 0)), ("toughness", now(size.toughness, 1))]).into()
        });
        stated.extend(members([
            ("tapped", (!state.audit.object(id).is_tap_assumed).then_some(object.is_tapped().into())),
            ("counters", Some(counters(object.counters()))),
            ("damage_marked", (object.damage() > 0).then_some(object.damage().into())),
            ("attached_to", Some(host.map(|host| &*replay.object(host).id).into())),
            ("notes", size),
        ]));
    }
    stated.into()
}
