//! What a replay says of a game as a whole: its players, its result and the deck.

use std::collections::BTreeMap;

use serde_json::{Map, Value, json};

use super::card_index::CardIndex;
use super::logged_game::LoggedGame;
use super::recorder::{Ending, Recording, player_id};
use super::wire::{GameInfo, Seat};
use crate::replay::deck_hashes;

pub(super) struct Header {
    pub meta: Value,
    /// The deck of the player whose log it is, under their id.
    pub decklist: Option<Value>,
}

impl Header {
    pub fn new(logged: &LoggedGame, recording: &Recording, anonymize: bool, card_index: &mut CardIndex) -> Self {
        let mut header = Self { meta: meta(logged, recording, anonymize), decklist: None };
        let is_seated = recording.starting_life.contains_key(&logged.seat);
        if is_seated && let Some(deck) = &logged.deck {
            let name = if anonymize { None } else { logged.deck_name.as_deref() };
            let main = copies_by_name(&deck.deck_cards, card_index);
            let commanders = copies_by_name(&deck.commander_cards, card_index);
            let sideboard = copies_by_name(&deck.sideboard_cards, card_index);
            let id = player_id(logged.seat);
            let player = &mut header.meta["players"][&id];
            if let Some(name) = name {
                player["deck_name"] = name.into();
            }
            let [hash, ..] = deck_hashes(&main, &commanders);
            player["deck_hash"] = hash.into();
            header.decklist = Some(json!({id: {
                "meta": {"deck_name": name.unwrap_or("Arena deck"), "format": game_type(logged)},
                "commander": section(&commanders),
                "main": section(&main),
                "sideboard": section(&sideboard),
            }}));
        }
        header
    }
}

fn meta(logged: &LoggedGame, recording: &Recording, anonymize: bool) -> Value {
    let mut players = Map::new();
    for (&seat, &life) in &recording.starting_life {
        players.insert(player_id(seat), player(logged, seat, life, anonymize));
    }
    let mut meta = json!({
        "game_id": game_id(&logged.info),
        "timestamp": iso_time(logged.started),
        "game_type": game_type(logged),
        "event": logged.room.event_of(logged.seat),
        "players": players,
        "winner": null,
        "turns": recording.turns,
        "duration_seconds": logged.last_seen.saturating_sub(logged.started) / 1000,
    });
    if let Some(Ending { winner, condition }) = recording.ending {
        meta["winner"] = winner.map_or_else(|| "draw".to_owned(), player_id).into();
        meta["win_condition"] = condition.into();
        meta["conceded"] = (condition == "concession").into();
    }
    meta
}

fn player(logged: &LoggedGame, seat: Seat, starting_life: Option<i32>, anonymize: bool) -> Value {
    let mut player = json!({"name": format!("Player {seat}")});
    if let Some(life) = starting_life {
        player["starting_life"] = life.into();
    }
    if let Some(entrant) = logged.room.reserved_players.iter().find(|entrant| entrant.system_seat_id == seat) {
        if !anonymize && !entrant.player_name.is_empty() {
            player["name"] = entrant.player_name.as_str().into();
        }
        player["is_ai"] = entrant.is_bot_player.into();
    }
    player
}

/// An extract may not say which match it is from, or which game of it.
fn game_id(info: &GameInfo) -> String {
    let match_id = if info.match_id.is_empty() { "unknown-match" } else { &info.match_id };
    match info.game_number {
        0 => match_id.to_owned(),
        number => format!("{match_id}-{number}"),
    }
}

fn game_type(logged: &LoggedGame) -> &'static str {
    let event = logged.room.event_of(logged.seat);
    if event.contains("Brawl") || logged.info.variant.contains("Brawl") {
        "Brawl"
    } else if event.contains("Draft") || event.contains("Sealed") || logged.info.super_format.contains("Limited") {
        "Limited"
    } else {
        "Constructed"
    }
}

fn copies_by_name(card_ids: &[u32], card_index: &mut CardIndex) -> Vec<(String, u32)> {
    let mut copies = BTreeMap::new();
    for &id in card_ids {
        *copies.entry(card_index.name_in_deck(id)).or_default() += 1;
    }
    copies.into_iter().collect()
}

fn section(cards: &[(String, u32)]) -> Value {
    cards.iter().map(|(name, quantity)| json!({"quantity": quantity, "name": name})).collect()
}

fn iso_time(unix_millis: u64) -> String {
    const LAST_SECOND_OF_9999: u64 = 253_402_300_799;
    const SECONDS_A_DAY: u64 = 86_400;
    let seconds = (unix_millis / 1000).min(LAST_SECOND_OF_9999);
    let mut year = 1970;
    let mut month = 1;
    let mut day = seconds / SECONDS_A_DAY + 1;
    while day > days_in_month(year, month) {
        day -= days_in_month(year, month);
        month += 1;
        if month > 12 {
            month = 1;
            year += 1;
        }
    }
    format!("{year}-{month:02}-{day:02}T{:02}:{:02}:{:02}Z", seconds / 3600 % 24, seconds / 60 % 60, seconds % 60)
}

fn days_in_month(year: u64, month: u64) -> u64 {
    let is_leap_year = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    match month {
        2 if is_leap_year => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}
