//! Puts a recorded game together as a replay document.

use std::collections::BTreeMap;

use serde_json::{Map, Value, json};

use super::catalog::Catalog;
use super::recorder::{Ending, Recording, player_id, record};
use super::rewind::complete_first_state;
use super::tape::Tape;
use super::wire::{Deck, GameInfo, RoomConfig, Seat};
use super::{CardLookup, Game, Options};
use crate::replay::deck_hashes;

/// The game on a tape.
pub fn import(mut tape: Tape, options: Options, cards: CardLookup) -> Game {
    tape.drop_states_before_early_gap();
    let is_excerpt = tape.states.values().next().is_some_and(|first| !first.is_full());
    tape.drop_cancelled_casts();
    let unseen_permanents = complete_first_state(&mut tape.states);
    let tape = &tape;
    let mut catalog = Catalog::new(cards);
    let recording = record(tape, unseen_permanents, &mut catalog);
    let id = game_id(&tape.info);
    let mut meta = meta(&id, tape, &recording, options);
    let mut decklists = Map::new();
    if let Some(deck) = tape.deck.as_ref().filter(|_| recording.starting_life.contains_key(&tape.seat)) {
        let name = tape.deck_name.as_deref().filter(|_| !options.anonymize);
        let (list, hash) = decklist(deck, name, game_type(tape), &mut catalog);
        let player = &mut meta["players"][player_id(tape.seat)];
        if let Some(name) = name {
            player["deck_name"] = name.into();
        }
        player["deck_hash"] = hash.into();
        decklists.insert(player_id(tape.seat), list);
    }
    let unknown_cards = std::mem::take(&mut catalog.unknown_cards);
    let sections = [
        ("format", Some("mtg-replay".into())),
        ("version", Some("1.9.0".into())),
        ("meta", Some(meta)),
        // The notation requires a seed, and Arena does not give its own away.
        ("seed", Some(0.into())),
        ("game_start", recording.game_start),
        ("decklist", (!decklists.is_empty()).then(|| decklists.into())),
        ("card_index", Some(catalog.into_index().into())),
        ("initial_state", Some(recording.initial_state)),
        ("events", Some(recording.events.into())),
        ("views_l2", Some(recording.units.into())),
    ];
    let document = sections.into_iter().filter_map(|(key, section)| Some((key, section?))).collect();
    Game {
        finished: tape.outcome.is_some(),
        line: tape.line,
        is_excerpt,
        has_gaps: recording.has_gaps,
        unknown_cards,
        document,
    }
}

/// An extract may not say which match it is from, or which game of it.
fn game_id(info: &GameInfo) -> String {
    let match_id = if info.match_id.is_empty() { "unknown-match" } else { &info.match_id };
    match info.game_number {
        0 => match_id.to_owned(),
        number => format!("{match_id}-{number}"),
    }
}

/// The event that the player at `seat` entered. Opponents may come from different queues.
pub(super) fn event_name(room: &RoomConfig, seat: Seat) -> &str {
    let entrant = room.reserved_players.iter().find(|it| it.system_seat_id == seat && !it.event_id.is_empty());
    entrant.map_or(&room.event_id, |entrant| &entrant.event_id)
}

fn game_type(tape: &Tape) -> &'static str {
    let event = event_name(&tape.room, tape.seat);
    if event.contains("Brawl") || tape.info.variant.contains("Brawl") {
        "Brawl"
    } else if event.contains("Draft") || event.contains("Sealed") || tape.info.super_format.contains("Limited") {
        "Limited"
    } else {
        "Constructed"
    }
}

fn meta(id: &str, tape: &Tape, recording: &Recording, options: Options) -> Value {
    let player = |(&seat, &life): (&Seat, &Option<i32>)| {
        let entrant = tape.room.reserved_players.iter().find(|entrant| entrant.system_seat_id == seat);
        let name = entrant.map(|it| it.player_name.clone()).filter(|name| !options.anonymize && !name.is_empty());
        let mut player = json!({"name": name.unwrap_or_else(|| format!("Player {seat}"))});
        if let Some(life) = life {
            player["starting_life"] = life.into();
        }
        if let Some(entrant) = entrant {
            player["is_ai"] = entrant.is_bot_player.into();
        }
        (player_id(seat), player)
    };
    let mut meta = json!({
        "game_id": id,
        "timestamp": iso_time(tape.started),
        "game_type": game_type(tape),
        "event": event_name(&tape.room, tape.seat),
        "players": recording.starting_life.iter().map(player).collect::<Map<_, _>>(),
        "winner": null,
        "turns": recording.turns,
        "duration_seconds": tape.last_seen.saturating_sub(tape.started) / 1000,
    });
    if let Some(Ending { winner, condition }) = recording.ending {
        meta["winner"] = winner.map_or_else(|| "draw".to_owned(), player_id).into();
        meta["win_condition"] = condition.into();
        meta["conceded"] = (condition == "concession").into();
    }
    meta
}

/// The decklist and its hash.
fn decklist(deck: &Deck, name: Option<&str>, game_type: &str, catalog: &mut Catalog) -> (Value, String) {
    let [main, commanders, sideboard] = [&deck.deck_cards, &deck.commander_cards, &deck.sideboard_cards].map(|ids| {
        let mut counts = BTreeMap::<String, u32>::new();
        for &id in ids {
            *counts.entry(catalog.name_in_deck(id)).or_default() += 1;
        }
        Vec::from_iter(counts)
    });
    let section = |cards: &[(String, u32)]| -> Value {
        cards.iter().map(|(name, quantity)| json!({"quantity": quantity, "name": name})).collect()
    };
    let list = json!({
        "meta": {"deck_name": name.unwrap_or("Arena deck"), "format": game_type},
        "commander": section(&commanders),
        "main": section(&main),
        "sideboard": section(&sideboard),
    });
    let [hash, ..] = deck_hashes(&main, &commanders);
    (list, hash)
}

fn iso_time(unix_millis: u64) -> String {
    const LAST_SECOND_OF_9999: u64 = 253_402_300_799;
    let seconds = (unix_millis / 1000).min(LAST_SECOND_OF_9999);
    let (mut year, mut month, mut day) = (1970, 1, seconds / 86_400);
    loop {
        let length = match month {
            2 => 28 + u64::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        };
        let Some(rest) = day.checked_sub(length) else { break };
        (year, month, day) = (year + month / 12, month % 12 + 1, rest);
    }
    let (hour, minute, second) = (seconds / 3600 % 24, seconds / 60 % 60, seconds % 60);
    format!("{year}-{month:02}-{:02}T{hour:02}:{minute:02}:{second:02}Z", day + 1)
}
