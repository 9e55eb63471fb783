//! MTG Arena's `Player.log`, turned into games in MTG Replay Notation.
//!
//! A log is streamed, and only one game of it is in memory at a time. `lines` and `messages` find the match server's
//! messages, and `splitter` gathers each game's states into a [`LoggedGame`]. The `recorder` then plays those states
//! through. Their annotations become events, and `server_state` follows Arena's own view, which has the last word.

mod abilities;
mod card_index;
mod deck_choice;
mod header;
mod import;
mod ledger;
mod lines;
mod locate;
mod location;
mod logged_game;
mod lookahead;
mod messages;
mod opening;
mod parts;
mod persistent;
mod quotes;
mod recognise;
mod recorder;
mod rewind;
mod server_state;
mod splitter;
#[cfg(test)]
mod tests;
mod vocabulary;
mod wire;

pub use abilities::Abilities;
pub use import::{ImportOptions, ImportedGame, import};
pub use locate::{find_log, native_log_paths, previous_log};
pub use logged_game::LoggedGame;
pub use parts::GamePart;
pub use recognise::is_log;
pub use splitter::{LogSummary, LoggedGames};

/// The reader's name in `--input-format`.
pub const ID: &str = "arena";
