//! From bytes to a game that is ready to fold: tells the notation, runs its schemas, and lowers it.

mod deck_remarks;
mod failure;
mod folding;
mod foreign;
mod game;
mod game_file;
mod identity;
mod library;
mod loader;
mod setup;
mod sketch;
mod typed_board;

pub use deck_remarks::DeckRemarks;
pub use failure::Failure;
#[cfg(test)]
pub use foreign::ForeignFormats;
pub use foreign::check_foreign_formats;
pub use game::Game;
pub use game_file::GameFile;
pub use identity::Identity;
pub use library::CardLibrary;
pub use loader::Loader;
pub use setup::Setup;
pub use sketch::{Sketch, check_fixtures};
pub use typed_board::{TypedBoard, TypedSide};
