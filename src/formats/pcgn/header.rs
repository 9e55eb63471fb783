//! The header: players, decks and the result.

use rustc_hash::FxHashMap;

use super::names::Names;
use super::{Pcgn, Settings};
use crate::cards::fold_name;
use crate::formats::decklist::{Board, Export, RemarkKind, merged};
use crate::replay::{Deck, Fact, PlayerInfo, Replay, ReplayBuilder};
use crate::source::Json;
use crate::table::{PlayerId, Players};

const KEYS: [&str; 9] = ["Event", "Site", "Date", "Match", "Round", "Game", "Result", "Format", "Life"];
const NUMBERED_KEYS: [&str; 2] = ["Player", "Deck"];

/// The proper spelling of a key that is written in any case.
pub(super) fn known_key(written: &str) -> Option<String> {
    let word = written.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let number = &written[word.len()..];
    let keys: &[&str] = if number.is_empty() { &KEYS } else { &NUMBERED_KEYS };
    keys.iter().find(|key| key.eq_ignore_ascii_case(word.trim_end())).map(|key| format!("{key}{number}"))
}

/// Text or a number.
pub(super) fn plain<'a>(value: Json<'a>) -> &'a str {
    value.as_str().unwrap_or_else(|| value.written()).trim()
}

/// The number in `2`, `P2` or `Player 2`.
fn seat_number(written: &str) -> Option<usize> {
    let digits = written.trim_start_matches(|letter: char| letter.is_alphabetic() || letter == ' ');
    let word = written[..written.len() - digits.len()].trim();
    ["", "p", "player"].iter().any(|name| name.eq_ignore_ascii_case(word)).then(|| digits.parse().ok())?
}

/// Those that the header names. If it names none, those who move, as long as no seat is skipped.
pub(super) fn seats<'a>(root: Json, moves: impl Iterator<Item = Json<'a>>) -> Vec<PlayerInfo> {
    let tag = |key: String| root.get("header")?.get(&key);
    let named = (1..=Players::MOST).rfind(|number| tag(format!("Player{number}")).is_some());
    let count = named.unwrap_or_else(|| {
        let movers: Vec<usize> = moves.filter_map(|entry| seat_number(plain(entry.get("player")?))).collect();
        (3..=Players::MOST).take_while(|number| movers.contains(number)).last().unwrap_or(0)
    });
    let seat = |number| PlayerInfo {
        id: format!("P{number}").into(),
        name: tag(format!("Player{number}")).map(plain).filter(|name| !["", "?"].contains(name)).map(str::to_owned),
        ..PlayerInfo::default()
    };
    (1..=count.max(2)).map(seat).collect()
}

/// By number, by name, or by a word that only one name has.
pub(super) fn player(replay: &Replay, written: &str) -> Option<PlayerId> {
    if let Some(number) = seat_number(written) {
        return replay.player_ids().nth(number.checked_sub(1)?);
    }
    let wanted = fold_name(written);
    let only = |fits: &dyn Fn(&str) -> bool| {
        let has_name =
            |&player: &PlayerId| replay.player(player).name.as_ref().is_some_and(|name| fits(&fold_name(name)));
        let mut players = replay.player_ids().filter(has_name);
        players.next().filter(|_| players.next().is_none() && !wanted.is_empty())
    };
    only(&|name| name == wanted).or_else(|| only(&|name| name.split([' ', ',']).any(|word| word == wanted)))
}

/// Gives the life that each player starts with.
pub(super) fn read(root: Json, form: Pcgn, settings: &Settings, names: &mut Names, builder: &mut ReplayBuilder) -> i64 {
    let tags = || root.get("header").into_iter().flat_map(Json::members);
    let tag = |key| root.get("header")?.get(key);
    let mut firsts = FxHashMap::default();
    for tag in tags().filter(|_| form == Pcgn::Sheet) {
        let first = *firsts.entry(tag.key()).or_insert(tag);
        if plain(first) != plain(tag) {
            builder.note(Fact::new("repeated_tag", tag.place()).named(tag.key()).earlier(first.place()));
        }
    }
    for player in builder.replay.player_ids() {
        let list = root.get("header").and_then(|header| header.get(&format!("Deck{}", player.index() + 1)));
        list.into_iter().for_each(|list| read_deck(list, player, settings, names, builder));
    }
    if let Some(result) = tag("Result") {
        match winners(&builder.replay, plain(result)).as_deref() {
            Some([]) => {}
            Some(&[winner]) => builder.replay.info.winner = Some(winner),
            Some(_) => builder.replay.info.drawn = true,
            None => builder.note(Fact::new("unreadable_result", result.place()).named(plain(result))),
        }
    }
    let first = builder.replay.player_ids().next();
    let info = &mut builder.replay.info;
    (info.game_type, info.starting_player) = (tag("Format").map(|format| plain(format).to_owned()), first);
    let stated = tag("Life").and_then(|life| plain(life).parse::<u16>().ok());
    stated.map_or_else(|| settings.life_in(info.game_type.as_deref()), i64::from)
}

/// PGN's score for each player, or a list of players. Empty for a game that is not over.
fn winners(replay: &Replay, result: &str) -> Option<Vec<PlayerId>> {
    let result = result.replace(['–', '−'], "-").replace('½', "1/2").replace("0.5", "1/2");
    if ["", "*", "?"].contains(&result.as_str()) {
        return Some(Vec::new());
    }
    if result.eq_ignore_ascii_case("draw") {
        return Some(replay.player_ids().collect());
    }
    let scores: Vec<&str> = result.split('-').map(str::trim).collect();
    let scorers: Vec<_> = replay.player_ids().zip(&scores).filter(|(_, score)| **score != "0").collect();
    let share = if scorers.len() == 1 { "1".to_owned() } else { format!("1/{}", scorers.len()) };
    // A team's players each win whole.
    let is_fair = |score: &str| score == share || (score == "1" && scorers.len() < scores.len());
    if scores.len() == replay.players.len() && scorers.iter().all(|(_, score)| is_fair(score)) {
        return Some(scorers.into_iter().map(|(player, _)| player).collect());
    }
    let listed = || result.split([',', '&', '+']).map(|each| player(replay, each.trim())).collect();
    player(replay, &result).map(|winner| vec![winner]).or_else(listed)
}

/// A deck as any program exports it, a list parted by semicolons, or only the deck's name.
fn read_deck(tag: Json, player: PlayerId, settings: &Settings, names: &mut Names, builder: &mut ReplayBuilder) {
    let written = plain(tag);
    let has_count =
        written.split_once(' ').is_some_and(|(count, _)| count.trim_end_matches('x').parse::<u32>().is_ok());
    if !written.contains([';', '\n', '\r']) && !has_count {
        builder.replay.players[player.index()].deck_name = Some(written.to_owned());
        return;
    }
    let mut list = Export::read(written);
    if !list.is_structured {
        list = Export::read(&as_lines(written));
    }
    // A list on one line has no headings of its own making.
    let is_fault = |kind| {
        kind == RemarkKind::Unreadable || (kind == RemarkKind::GuessedHeading && !written.contains(['\n', '\r']))
    };
    if let Some(fault) = list.remarks.iter().find(|remark| is_fault(remark.kind)) {
        return builder.note(Fact::new("unreadable_deck", tag.place()).named(&fault.text));
    }
    for guess in list.remarks.iter().filter(|remark| remark.kind != RemarkKind::OtherLanguage) {
        builder.note(Fact::new("deck_guess", tag.place()).named(&guess.text));
    }
    let [main, commanders, ..] = [Board::Main, Board::Commander, Board::Sideboard, Board::Companion].map(|board| {
        let cards = merged(list.on(board).map(|entry| (entry.name.as_str(), entry.copies)));
        cards.into_iter().map(|(name, copies)| (names.list(name, player, builder), copies)).collect::<Vec<_>>()
    });
    let size: i64 = main.iter().map(|&(_, copies)| i64::from(copies)).sum();
    let info = &mut builder.replay.players[player.index()];
    info.deck_name = list.name;
    if size >= settings.smallest_deck {
        info.deck = Some(Deck { main, commanders, ..Deck::default() });
    }
}

/// A semicolon parts entries, and so does a comma before a count. Names with no counts at all get one each.
fn as_lines(list: &str) -> String {
    let is_digit = |letter: char| letter.is_ascii_digit();
    let is_counted = |entry: &str| entry.trim_start().starts_with(is_digit);
    let mut text = String::new();
    for (at, letter) in list.char_indices() {
        let rest = &list[at + letter.len_utf8()..];
        let is_in_number = list[..at].ends_with(is_digit) && rest.starts_with('0');
        let parts = letter == ';' || (letter == ',' && is_counted(rest) && !is_in_number);
        text.push(if parts { '\n' } else { letter });
    }
    if text.lines().any(is_counted) {
        return text;
    }
    text.lines().filter(|name| !name.trim().is_empty()).map(|name| format!("1 {name}\n")).collect()
}
