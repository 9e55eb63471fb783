//! Between PCGN and MTG replays.

mod moves;
mod replay;

use serde_json::{Map, Value, json};

use super::{Converted, Options, mtg};
use crate::formats::Format;
use crate::formats::pcgn::{Pcgn, Settings, has_comments};
use crate::load::{Failure, GameFile, Loader};
use crate::replay::{Deck, Replay};
use crate::table::PlayerId;

/// Where a replay's `meta` keeps a PCGN header, most of which it has no field for.
const KEPT_HEADER: &str = "pcgn_header";

/// Facts that mean a move, or a card in it, would be garbled.
const UNREADABLE: [&str; 6] =
    ["schema_error", "unreadable_move", "unknown_zone", "unknown_phase", "misspelt_name", "ambiguous_name"];

fn is_pcgn(file: &GameFile) -> bool {
    file.format.family() == Pcgn::Json.family()
}

/// Refuses what cannot be read, and says what was mended.
fn mendings(file: &GameFile) -> Result<Vec<String>, Failure> {
    let facts = || file.facts.iter().chain(&file.replay.facts);
    if facts().any(|fact| UNREADABLE.contains(&fact.kind) || (fact.kind == "unknown_player" && fact.expected.is_null()))
    {
        return Err(Failure::Unusable("part of it cannot be read; `manalint check` says where".to_owned()));
    }
    let is_mended = facts().any(|fact| matches!(fact.kind, "absent_card" | "missing_turn"));
    let note = "moves were added where its own do not fit together; `manalint check` says where";
    Ok(is_mended.then(|| note.to_owned()).into_iter().collect())
}

pub(super) fn to_replay(loader: &Loader, file: &GameFile, options: &Options) -> Result<Converted, Failure> {
    let mut notes = mendings(file)?;
    let document = replay::write(file, &mut notes);
    let plain = mtg::write(loader, &loader.load_value(&file.name, &document)?, options)?;
    notes.extend(plain.notes);
    Ok(Converted { notes, ..plain })
}

pub(super) fn to_pcgn(file: &GameFile) -> Result<Converted, Failure> {
    let mut notes = if is_pcgn(file) { mendings(file)? } else { Vec::new() };
    if file.format.id() == Pcgn::Json.id() {
        return Ok(Converted {
            text: format!("{:#}\n", file.document.root().to_value()),
            notes: Vec::new(),
            identity: None,
        });
    }
    let game = file.library.setup.pack.game(&Pcgn::Json)?;
    let settings = Settings::of(&game)?;
    let seats = order_of_play(&file.replay);
    if seats.len() < 2 {
        return Err(Failure::Unusable("no two players can be read from it; `manalint check` says more".to_owned()));
    }
    if file.format.id() == Pcgn::Sheet.id() && has_comments(file.document.text()) {
        notes.push("its comments are left out".to_owned());
    }
    let header = header(file, &seats, &settings);
    let moves = moves::write(file, &seats, &game, &settings, &mut notes);
    let lines: Vec<String> = moves
        .iter()
        .map(|(seat, phrase)| format!("\n    {{\"player\": \"{seat}\", \"move\": {}}}", json!(phrase)))
        .collect();
    let header = format!("{:#}", Value::from(header)).replace('\n', "\n  ");
    Ok(Converted {
        text: format!("{{\n  \"header\": {header},\n  \"game\": [{}\n  ]\n}}\n", lines.join(",")),
        notes,
        identity: None,
    })
}

/// PCGN numbers players from the one who starts.
fn order_of_play(replay: &Replay) -> Vec<PlayerId> {
    let first_turn = replay.events.iter().find_map(|event| event.opens).and_then(|turn| turn.active);
    let is_midway = replay.initial.turn.is_some_and(|turn| turn.value > 0);
    let first = replay.initial.active.map(|active| active.value).filter(|_| is_midway).or(first_turn);
    let mut seats: Vec<PlayerId> = replay.player_ids().collect();
    seats.rotate_left(first.or(replay.info.starting_player).map_or(0, PlayerId::index));
    seats
}

fn header(file: &GameFile, seats: &[PlayerId], settings: &Settings) -> Map<String, Value> {
    let (root, replay) = (file.document.root(), &file.replay);
    let kept = if is_pcgn(file) { root.get("header") } else { root.get("meta").and_then(|meta| meta.get(KEPT_HEADER)) };
    let mut header = kept.and_then(|kept| kept.to_value().as_object().cloned()).unwrap_or_default();
    let mut add = |key: &str, value: Option<String>| {
        if let Some(value) = value {
            header.entry(key).or_insert(value.into());
        }
    };
    let day = root.follow("/meta/timestamp").and_then(|time| time.as_str()?.get(..10));
    add("Date", day.map(|day| day.replace('-', ".")));
    add("Format", replay.info.game_type.clone());
    let life = replay.initial.players.first().and_then(|player| player.life).map(|life| life.value);
    add(
        "Life",
        life.filter(|&life| life != settings.life_in(replay.info.game_type.as_deref())).map(|life| life.to_string()),
    );
    for (number, &seat) in (1..).zip(seats) {
        let player = replay.player(seat);
        // A log may give every player one name, such as a placeholder.
        let name = player
            .name
            .clone()
            .filter(|name| replay.players.iter().filter(|other| other.name.as_ref() == Some(name)).count() == 1);
        add(&format!("Player{number}"), name.or_else(|| kept.is_none().then(|| player.id.to_string())));
        add(
            &format!("Deck{number}"),
            player.deck.as_ref().map(|deck| deck_list(replay, deck)).or(player.deck_name.clone()),
        );
    }
    let score = |&seat: &PlayerId| match replay.info.winner {
        Some(winner) => u8::from(replay.same_side(winner, seat)).to_string(),
        None => format!("1/{}", seats.len()),
    };
    let is_over = replay.info.winner.is_some() || replay.info.drawn;
    add("Result", is_over.then(|| seats.iter().map(score).collect::<Vec<_>>().join("-")));
    header
}

fn deck_list(replay: &Replay, deck: &Deck) -> String {
    let entry = |&(card, copies): &_| format!("{copies} {}", replay.card(card).name);
    let commanders = deck.commanders.iter().map(|card| entry(card) + " *CMDR*");
    commanders.chain(deck.main.iter().map(entry)).collect::<Vec<_>>().join("; ")
}
