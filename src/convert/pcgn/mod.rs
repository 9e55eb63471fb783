//! Between PCGN and MTG replays.

mod events;
mod header;
mod moves;
mod replay;

use serde_json::{Value, json};

use super::{Converted, Options, mtg};
use crate::formats::Format;
use crate::formats::facts::SchemaError;
use crate::formats::pcgn::facts::{
    AbsentCard, AmbiguousName, MissingTurn, MisspeltName, UnknownPhase, UnknownPlayer, UnknownZone, UnreadableMove,
};
use crate::formats::pcgn::{Pcgn, Settings, has_comments};
use crate::load::{Failure, GameFile, Loader};
use crate::replay::{Fact, Replay};
use crate::table::PlayerId;

/// Where a replay's `meta` keeps a PCGN header, most of which it has no field for.
const KEPT_HEADER: &str = "pcgn_header";

pub(super) fn to_replay(loader: &Loader, file: &GameFile, options: &Options) -> Result<Converted, Failure> {
    let mut notes = check_readable(file)?;
    let document = replay::write(file, &mut notes);
    note_comments(file, &mut notes);
    let plain = mtg::write(loader, &loader.load_value(&file.name, &document)?, options)?;
    notes.extend(plain.notes);
    Ok(Converted { notes, ..plain })
}

pub(super) fn to_pcgn(file: &GameFile) -> Result<Converted, Failure> {
    let mut notes = if is_pcgn(file) { check_readable(file)? } else { Vec::new() };
    if file.format.id() == Pcgn::Json.id() {
        let text = format!("{:#}\n", file.document.root().to_value());
        return Ok(Converted { text, notes: Vec::new(), identity: None });
    }
    let game = file.library.setup.pack.game(&Pcgn::Json)?;
    let settings = Settings::of(&game)?;
    let seats = order_of_play(&file.replay);
    if seats.len() < 2 {
        return Err(Failure::Unusable("no two players can be read from it; `manalint check` says more".to_owned()));
    }
    note_comments(file, &mut notes);
    let header = header::write(file, &seats, &settings);
    let moves = moves::write(file, &seats, &game, &settings, &mut notes);
    Ok(Converted { text: print(&header, &moves), notes, identity: None })
}

/// As JSON or as a sheet.
fn is_pcgn(file: &GameFile) -> bool {
    file.format.family() == Pcgn::Json.family()
}

/// Refuses a file with a move that cannot be read. Otherwise it gives a note, if the reader had to add moves.
fn check_readable(file: &GameFile) -> Result<Vec<String>, Failure> {
    let mut facts = file.facts.iter().chain(&file.replay.facts);
    if facts.clone().any(garbles_a_move) {
        return Err(Failure::Unusable("part of it cannot be read; `manalint check` says where".to_owned()));
    }
    if facts.any(|fact| matches!(fact.kind, AbsentCard::ID | MissingTurn::ID)) {
        return Ok(vec!["moves were added where its own do not fit together; `manalint check` says where".to_owned()]);
    }
    Ok(Vec::new())
}

fn garbles_a_move(fact: &Fact) -> bool {
    match fact.kind {
        SchemaError::ID | UnreadableMove::ID | UnknownZone::ID | UnknownPhase::ID => true,
        MisspeltName::ID | AmbiguousName::ID => true,
        UnknownPlayer::ID => fact.expected.is_null(),
        _ => false,
    }
}

fn note_comments(file: &GameFile, notes: &mut Vec<String>) {
    if file.format.id() == Pcgn::Sheet.id() && has_comments(file.document.text()) {
        notes.push("its comments are left out".to_owned());
    }
}

/// PCGN numbers players from the one who starts.
fn order_of_play(replay: &Replay) -> Vec<PlayerId> {
    let mut seats: Vec<PlayerId> = replay.player_ids().collect();
    seats.rotate_left(first_player(replay).map_or(0, PlayerId::index));
    seats
}

fn first_player(replay: &Replay) -> Option<PlayerId> {
    let starts_midway = replay.initial.turn.is_some_and(|turn| turn.value > 0);
    if starts_midway && let Some(active) = replay.initial.active {
        return Some(active.value);
    }
    let first_turn = replay.events.iter().find_map(|event| event.opens);
    first_turn.and_then(|turn| turn.active).or(replay.info.starting_player)
}

/// With one move to a line.
fn print(header: &Value, moves: &[moves::PlayerMove]) -> String {
    let header = format!("{header:#}").replace('\n', "\n  ");
    let lines: Vec<String> = moves
        .iter()
        .map(|each| format!("\n    {{\"player\": \"{}\", \"move\": {}}}", each.player, json!(each.phrase)))
        .collect();
    format!("{{\n  \"header\": {header},\n  \"game\": [{}\n  ]\n}}\n", lines.join(","))
}
