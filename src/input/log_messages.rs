//! What the user is told of an Arena log, besides its games.

use std::collections::BTreeSet;

use crate::formats::arena::{ImportedGame, LogSummary};

const HOW_TO_LOG: &str =
    "turn on Options > Account > Detailed Logs (Plugin Support) in Arena, restart it, and play a game";
/// The most ids of unknown cards that a warning lists.
const IDS_SHOWN: usize = 3;

/// A list of the log's games follows it.
pub(super) fn ask_for_choice(chosen: Option<usize>, games: usize) -> String {
    match chosen {
        Some(chosen) => format!("it has no game {chosen}. Its games are:"),
        None => format!("it holds {games} games; choose one with --game N:"),
    }
}

pub(super) fn why_no_game(summary: LogSummary, stray_states: usize, is_forced: bool) -> String {
    if summary.detailed_logs_off {
        format!("detailed logs are off, so this Arena log holds no game; {HOW_TO_LOG}")
    } else if summary.unreadable_messages > 0 {
        "no game can be read from this Arena log, and some of its messages are cut off or malformed".to_owned()
    } else if stray_states > 0 {
        "this Arena log holds too little of a game to read; give the log before it as well".to_owned()
    } else if is_forced && !summary.has_messages {
        "--input-format says that it is an Arena log, but it holds no message of a match".to_owned()
    } else {
        format!(
            "this Arena log holds no game. Arena starts a new log at each launch, so try Player-prev.log; or {HOW_TO_LOG}"
        )
    }
}

pub(super) fn caveats(game: &ImportedGame) -> Vec<String> {
    let mut caveats = Vec::new();
    if game.is_excerpt {
        let caveat = "the log begins in the middle of this game, so the cards that it never shows are unknown";
        caveats.push(caveat.to_owned());
    }
    if !game.finished {
        caveats.push(format!("unfinished: the log has no result for the game that starts on line {}", game.line()));
    }
    if game.has_gaps {
        caveats.push("the log skips part of this game, so some of its events are inferred".to_owned());
    }
    caveats
}

pub(super) fn skipped(summary: LogSummary, stray_states: usize) -> Option<String> {
    let counts = [
        (summary.unknown_messages, "of an unknown type"),
        (summary.unreadable_messages, "cut off or malformed"),
        (stray_states, "from a game whose start is missing"),
    ];
    let mut parts = Vec::new();
    for (count, why) in counts {
        if count > 0 {
            parts.push(format!("{count} {why}"));
        }
    }
    if parts.is_empty() { None } else { Some(format!("messages skipped: {}", parts.join(", "))) }
}

pub(super) fn unknown_cards(ids: &BTreeSet<u32>, has_database: bool) -> String {
    if !has_database {
        return "there is no card database, so its cards have no names and results rest on fewer facts; \
            run `manalint cards update`"
            .to_owned();
    }
    let shown: Vec<String> = ids.iter().take(IDS_SHOWN).map(u32::to_string).collect();
    let more = if ids.len() > IDS_SHOWN { format!(" and {} more", ids.len() - IDS_SHOWN) } else { String::new() };
    format!(
        "the card database has no card with the Arena id {}{more}, so results rest on fewer facts. Scryfall can lag \
        months behind with a new set's ids, and 17Lands' table has them sooner: get cards.csv from \
        https://www.17lands.com/public_datasets and run `manalint cards import cards.csv` (`cards update` fetches it \
        too). If today's table lacks them as well, only a later one will help",
        shown.join(", ")
    )
}
