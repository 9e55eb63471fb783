//! MTG Arena's `Player.log`, turned into MTG Replay Notation documents.
//!
//! `lines` finds the messages and `games` sorts them onto one `tape` a game. When a game ends, the `recorder` plays its
//! tape: annotations become events, while the `table` follows Arena's own state, from which the snapshots are taken.

mod catalog;
mod document;
mod foresight;
mod games;
mod ledger;
mod lines;
mod locate;
mod opening;
mod recorder;
mod table;
mod tape;
#[cfg(test)]
mod tests;
mod vocabulary;
mod wire;

pub use games::Games;
pub use lines::looks_like_log;
pub use locate::default_log_paths;

use crate::replay::CardText;

/// Finds a card by its Arena id.
pub type CardLookup<'a> = &'a dyn Fn(u32) -> Option<CardText>;

/// How a log is imported.
#[derive(Debug, Clone, Copy, Default)]
pub struct Options {
    /// Leave out screen names and deck names.
    pub anonymize: bool,
}

/// One game of a log.
#[derive(Debug)]
pub struct Game {
    /// Whether the log holds the game's result.
    pub finished: bool,
    /// The log line where the game starts, from 1.
    pub line: u64,
    /// How often the log skips part of the game. What happened there is inferred from the next state.
    pub gaps: usize,
    /// How many of its cards the lookup did not know.
    pub unknown_cards: usize,
    pub document: serde_json::Value,
}

impl Game {
    /// One line that tells it from the log's other games.
    pub fn headline(&self) -> String {
        let meta = &self.document["meta"];
        let text = |value: &serde_json::Value| value.as_str().unwrap_or_default().to_owned();
        let players = meta["players"].as_object().into_iter().flatten();
        let players: Vec<String> = players.map(|(id, player)| format!("{id} {}", text(&player["name"]))).collect();
        let result = match meta["winner"].as_str() {
            None => "unfinished".to_owned(),
            Some("draw") => "drawn".to_owned(),
            Some(winner) => format!("won by {winner}"),
        };
        let (time, event) = (text(&meta["timestamp"]), text(&meta["event"]));
        format!("{time} {event}, {}, {result} on turn {}", players.join(" against "), meta["turns"])
    }
}

/// What a log held, as far as it has been read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Summary {
    /// The log says that detailed logs are off, so it cannot hold games.
    pub detailed_logs_off: bool,
    pub games: usize,
    /// Messages of a type that we do not know.
    pub unknown_messages: usize,
    /// Messages that were cut off or malformed.
    pub unreadable_messages: usize,
    /// Game states whose game began before the log did.
    pub orphan_states: usize,
}
