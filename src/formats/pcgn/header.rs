//! The header's tags: the format, the starting life, the decks and the result.

use rustc_hash::FxHashMap;

use super::facts::{RepeatedTag, UnreadableResult};
use super::names::Names;
use super::players::{find_player, plain_text, player_number};
use super::{Pcgn, Settings, deck_tag};
use crate::replay::{Replay, ReplayBuilder};
use crate::source::Json;
use crate::table::PlayerId;

const KEYS: [&str; 9] = ["Event", "Site", "Date", "Match", "Round", "Game", "Result", "Format", "Life"];
const NUMBERED_KEYS: [&str; 2] = ["Player", "Deck"];

/// What reading the moves needs of the header, besides what the replay holds.
#[derive(Clone, Copy)]
pub(super) struct Header {
    pub starting_life: i64,
    /// It has a `Result` other than `*`, which then outranks the moves.
    pub has_result: bool,
}

/// The proper spelling of a key that is written in any case.
pub(super) fn known_key(written: &str) -> Option<String> {
    let word = written.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let number = &written[word.len()..];
    let keys: &[&str] = if number.is_empty() { &KEYS } else { &NUMBERED_KEYS };
    let key = keys.iter().find(|key| key.eq_ignore_ascii_case(word.trim_end()))?;
    Some(format!("{key}{number}"))
}

pub(super) fn read(
    root: Json,
    form: Pcgn,
    settings: &Settings,
    names: &mut Names,
    builder: &mut ReplayBuilder,
) -> Header {
    let tag = |key: &str| root.get("header")?.get(key);
    // In the JSON, the parser notes a repeated key.
    if form == Pcgn::Sheet
        && let Some(header) = root.get("header")
    {
        note_repeated_tags(header, builder);
    }
    for player in builder.replay.player_ids() {
        if let Some(list) = tag(&format!("Deck{}", player_number(player))) {
            deck_tag::read(list, player, settings, names, builder);
        }
    }
    if let Some(result) = tag("Result") {
        read_result(result, builder);
    }
    let format = tag("Format").map(plain_text);
    builder.replay.info.game_type = format.map(str::to_owned);
    builder.replay.info.starting_player = builder.replay.player_ids().next();
    let starting_life = match tag("Life").and_then(|life| plain_text(life).parse::<u16>().ok()) {
        Some(stated) => i64::from(stated),
        None => settings.life_in(format),
    };
    Header { starting_life, has_result: tag("Result").is_some_and(|result| plain_text(result) != "*") }
}

fn note_repeated_tags(header: Json, builder: &mut ReplayBuilder) {
    let mut firsts = FxHashMap::default();
    for tag in header.members() {
        let first = *firsts.entry(tag.key()).or_insert(tag);
        if plain_text(first) != plain_text(tag) {
            builder.note(RepeatedTag { name: tag.key().to_owned(), earlier: first.place() }.at(tag.place()));
        }
    }
}

fn read_result(tag: Json, builder: &mut ReplayBuilder) {
    let written = plain_text(tag);
    match winners(&builder.replay, written).as_deref() {
        Some([]) => {}
        Some(&[winner]) => builder.replay.info.winner = Some(winner),
        Some(_) => builder.replay.info.drawn = true,
        None => builder.note(UnreadableResult { name: written.to_owned() }.at(tag.place())),
    }
}

/// Empty for a game that is not over, and None for a result that cannot be read.
fn winners(replay: &Replay, result: &str) -> Option<Vec<PlayerId>> {
    let result = result.replace(['–', '−'], "-").replace('½', "1/2").replace("0.5", "1/2");
    if ["", "*", "?"].contains(&result.as_str()) {
        return Some(Vec::new());
    }
    if result.eq_ignore_ascii_case("draw") {
        return Some(replay.player_ids().collect());
    }
    if let Some(scorers) = scorers(replay, &result) {
        return Some(scorers);
    }
    if let Some(winner) = find_player(replay, &result) {
        return Some(vec![winner]);
    }
    result.split([',', '&', '+']).map(|each| find_player(replay, each.trim())).collect()
}

/// Reads a score for each player, as PGN writes them: `1-0`, or `1/2-1/2`.
fn scorers(replay: &Replay, result: &str) -> Option<Vec<PlayerId>> {
    let scores: Vec<&str> = result.split('-').map(str::trim).collect();
    if scores.len() != replay.players.len() {
        return None;
    }
    let scorers: Vec<PlayerId> = replay.player_ids().filter(|player| scores[player.index()] != "0").collect();
    let share = if scorers.len() == 1 { "1".to_owned() } else { format!("1/{}", scorers.len()) };
    for player in &scorers {
        let score = scores[player.index()];
        let is_team_win = score == "1" && scorers.len() < scores.len();
        if score != share && !is_team_win {
            return None;
        }
    }
    Some(scorers)
}
