//! Writes PCGN's header for a game.

use serde_json::{Map, Value};

use super::{KEPT_HEADER, is_pcgn};
use crate::formats::pcgn::Settings;
use crate::load::GameFile;
use crate::replay::{Deck, PlayerInfo, Replay};
use crate::table::PlayerId;

/// A header that the file has, or has kept from an earlier conversion, is only added to.
pub(super) fn write(file: &GameFile, seats: &[PlayerId], settings: &Settings) -> Value {
    let root = file.document.root();
    let replay = &file.replay;
    let kept = if is_pcgn(file) { root.get("header") } else { root.follow(&format!("/meta/{KEPT_HEADER}")) };
    let mut header = match kept.map(|kept| kept.to_value()) {
        Some(Value::Object(tags)) => tags,
        _ => Map::new(),
    };
    let day = root.follow("/meta/timestamp").and_then(|time| time.as_str()?.get(..10));
    add(&mut header, "Date", day.map(|day| day.replace('-', ".")));
    add(&mut header, "Format", replay.info.game_type.clone());
    add(&mut header, "Life", unusual_life(replay, settings));
    for (number, &seat) in (1..).zip(seats) {
        let player = replay.player(seat);
        let mut name = own_name(replay, player);
        if name.is_none() && kept.is_none() {
            name = Some(player.id.to_string());
        }
        add(&mut header, &format!("Player{number}"), name);
        let list = player.deck.as_ref().map(|deck| deck_list(replay, deck));
        add(&mut header, &format!("Deck{number}"), list.or(player.deck_name.clone()));
    }
    add(&mut header, "Result", result(replay, seats));
    header.into()
}

fn add(header: &mut Map<String, Value>, key: &str, value: Option<String>) {
    if let Some(value) = value {
        header.entry(key).or_insert(value.into());
    }
}

fn unusual_life(replay: &Replay, settings: &Settings) -> Option<String> {
    let life = replay.initial.players.first()?.life?.value;
    if life == settings.life_in(replay.info.game_type.as_deref()) { None } else { Some(life.to_string()) }
}

/// A log may give every player one name, such as a placeholder.
fn own_name(replay: &Replay, player: &PlayerInfo) -> Option<String> {
    let bearers = replay.players.iter().filter(|other| other.name == player.name).count();
    if bearers == 1 { player.name.clone() } else { None }
}

fn deck_list(replay: &Replay, deck: &Deck) -> String {
    let mut entries = Vec::new();
    for &(card, copies) in &deck.commanders {
        entries.push(format!("{copies} {} *CMDR*", replay.card(card).name));
    }
    for &(card, copies) in &deck.main {
        entries.push(format!("{copies} {}", replay.card(card).name));
    }
    entries.join("; ")
}

/// A score for each player. None for a game that is not over.
fn result(replay: &Replay, seats: &[PlayerId]) -> Option<String> {
    let mut scores = Vec::new();
    for &seat in seats {
        scores.push(match replay.info.winner {
            Some(winner) if replay.same_side(winner, seat) => "1".to_owned(),
            Some(_) => "0".to_owned(),
            None if replay.info.drawn => format!("1/{}", seats.len()),
            None => return None,
        });
    }
    Some(scores.join("-"))
}
