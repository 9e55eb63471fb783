//! Writes a game that was read from PCGN as an MTG replay.

use std::collections::BTreeSet;

use serde_json::{Map, Value, json};

use super::KEPT_HEADER;
use super::events::{Log, without_nulls};
use crate::load::GameFile;
use crate::replay::{Replay, Statement};
use crate::table::CardId;

const VERSION: &str = "1.9.0";

pub(super) fn write(file: &GameFile, notes: &mut Vec<String>) -> Value {
    let replay = &file.replay;
    let Log { events, mut cards } = Log::of(file);
    note_guesses(file, &cards, notes);
    let mut decklists = Map::new();
    for player in &replay.players {
        let Some(deck) = &player.deck else { continue };
        cards.extend(deck.main.iter().chain(&deck.commanders).map(|&(card, _)| card));
        let list = json!({"commander": section(replay, &deck.commanders), "main": section(replay, &deck.main)});
        decklists.insert(player.id.to_string(), list);
    }
    let mut document = json!({
        "format": "mtg-replay",
        "version": VERSION,
        "meta": meta(file),
        "seed": null,
        "card_index": card_index(file, &cards),
        "initial_state": initial_state(replay),
        "events": events,
    });
    if !decklists.is_empty() {
        document["decklist"] = decklists.into();
    }
    document
}

fn section(replay: &Replay, cards: &[(CardId, u32)]) -> Value {
    cards.iter().map(|&(card, copies)| json!({"name": replay.card(card).name, "quantity": copies})).collect()
}

fn note_guesses(file: &GameFile, cards: &BTreeSet<CardId>, notes: &mut Vec<String>) {
    if let Some(names) = cards_without_facts(file, cards) {
        notes.push(format!(
            "there are no facts for {names}, so lands, permanents and other spells may be mixed up; --cards gives them"
        ));
    }
    let events = &file.replay.events;
    let has_payment = events.windows(2).any(|pair| {
        matches!(pair[0].statement, Statement::Cast { .. }) && matches!(pair[1].statement, Statement::Tap { .. })
    });
    if has_payment {
        notes.push("each spell is taken to cost what is printed on it, and which lands paid is a guess".to_owned());
    }
    if !events.iter().any(|event| matches!(event.statement, Statement::Life { .. })) {
        notes.push("it records no life totals, so each player's stays as it began".to_owned());
    }
}

/// A few of their names. Tokens do not count.
fn cards_without_facts(file: &GameFile, cards: &BTreeSet<CardId>) -> Option<String> {
    const MOST_SHOWN: usize = 3;
    let replay = &file.replay;
    let mut tokens = BTreeSet::new();
    for mention in &replay.mentions {
        if let Some((card, _)) = mention.name
            && replay.object(mention.object).token
        {
            tokens.insert(card);
        }
    }
    let lacking = cards.difference(&tokens).filter(|&&card| !file.card(card).has_types());
    let names: Vec<&str> = lacking.map(|&card| replay.card(card).name.as_str()).collect();
    match names.len() {
        0 => None,
        1..=MOST_SHOWN => Some(names.join(", ")),
        count => Some(format!("{} and {} more", names[..MOST_SHOWN].join(", "), count - MOST_SHOWN)),
    }
}

fn meta(file: &GameFile) -> Value {
    let replay = &file.replay;
    let header = file.document.root().get("header");
    let mut players = Map::new();
    for player in &replay.players {
        let about = json!({"name": player.name, "deck_name": player.deck_name});
        players.insert(player.id.to_string(), without_nulls(about));
    }
    let winner = match replay.info.winner {
        Some(winner) => Some(&*replay.player(winner).id),
        None if replay.info.drawn => Some("draw"),
        None => None,
    };
    without_nulls(json!({
        "timestamp": header.and_then(|header| timestamp(header.text("Date")?)),
        "game_type": replay.info.game_type,
        "players": players,
        "winner": winner,
        "win_condition": win_condition(replay),
        "conceded": if replay.info.conceded { Some(true) } else { None },
        "turns": replay.events.last().and_then(|event| event.time).map(|time| time.turn),
        // Even an empty one tells a reader that the game was written by hand.
        KEPT_HEADER: header.map_or_else(|| json!({}), |header| header.to_value()),
    }))
}

/// Midnight of a date that is known in full.
fn timestamp(date: &str) -> Option<String> {
    let parts: Vec<u16> = date.split(['.', '-', '/']).map(|part| part.trim().parse().ok()).collect::<Option<_>>()?;
    let [year @ 1000..=9999, month @ 1..=12, day @ 1..=31] = *parts.as_slice() else { return None };
    Some(format!("{year}-{month:02}-{day:02}T00:00:00Z"))
}

fn win_condition(replay: &Replay) -> Option<&'static str> {
    if replay.info.drawn {
        Some("draw")
    } else if replay.info.conceded {
        Some("concession")
    } else if replay.events.iter().any(|event| matches!(event.statement, Statement::Loss)) {
        Some("life_zero")
    } else if replay.info.winner.is_some() {
        Some("unknown")
    } else {
        None
    }
}

fn card_index(file: &GameFile, cards: &BTreeSet<CardId>) -> Value {
    let mut index = Map::new();
    for &card in cards {
        let name = &file.replay.card(card).name;
        let facts = file.card(card).printed();
        let entry = json!({
            "name": name,
            "cost": facts.cost,
            "type": facts.type_line,
            "oracle_text": facts.text,
            "power": facts.power,
            "toughness": facts.toughness,
            "loyalty": facts.loyalty,
            "oracle_id": facts.oracle_id,
        });
        index.insert(name.clone(), without_nulls(entry));
    }
    index.into()
}

fn initial_state(replay: &Replay) -> Value {
    let mut players = Map::new();
    for stated in &replay.initial.players {
        let life = stated.life.map(|life| life.value);
        players.insert(replay.player(stated.player).id.to_string(), json!({"life": life}));
    }
    let mut zones = Map::new();
    for stated in &replay.initial.zones {
        let contents = match stated.count {
            Some(count) => json!({"count": count.value}),
            None => json!([]),
        };
        zones.insert(replay.zone(stated.zone).name.to_string(), contents);
    }
    json!({"turn": 0, "phase": "PREGAME", "players": players, "zones": zones})
}
