//! MTG Arena's `Player.log`, turned into MTG Replay Notation documents.
//!
//! `lines` and `messages` find the messages, and `tapes` sorts them onto one `tape` a game. The `recorder` plays a tape:
//! annotations become events, while the `table` follows Arena's own state, which has the last word.

mod catalog;
mod deck_choice;
mod document;
mod foresight;
mod lasting;
mod ledger;
mod lines;
mod locate;
mod messages;
mod opening;
mod parts;
mod recognise;
mod recorder;
mod rewind;
mod table;
mod tape;
mod tapes;
#[cfg(test)]
mod tests;
mod vocabulary;
mod wire;

pub use document::import;
pub use locate::{find_log, native_log_paths, previous_log};
pub use parts::Part;
pub use recognise::is_log;
pub use tape::Tape;
pub use tapes::Tapes;

use std::collections::BTreeSet;

use crate::replay::CardText;

/// The reader's name in `--input-format`.
pub const ID: &str = "arena";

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
    /// The log begins in the middle of the game, with no whole state of it.
    pub is_excerpt: bool,
    /// The log leaves out something that happened, so some events are inferred from Arena's states.
    pub has_gaps: bool,
    /// The Arena ids of its cards that the lookup did not know.
    pub unknown_cards: BTreeSet<u32>,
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
    /// It has at least one message of a match.
    pub has_messages: bool,
    /// Messages of a type that we do not know.
    pub unknown_messages: usize,
    /// Messages that were cut off or malformed.
    pub unreadable_messages: usize,
}
