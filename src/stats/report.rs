//! One game's statistics.

use std::sync::Arc;

use serde_json::Value;

use super::Catalog;
use crate::board::Coverage;

pub struct GameStats {
    pub file: String,
    /// Each list of readings is in the order of its statistics.
    pub catalog: Arc<Catalog>,
    /// In order of seat.
    pub players: Vec<PlayerStats>,
    pub coverage: Coverage,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum GameResult {
    Win,
    Loss,
    Draw,
}

#[derive(Debug, Clone)]
pub struct PlayerStats {
    pub id: String,
    pub name: Option<String>,
    pub deck_name: Option<String>,
    /// The file's, or else that of the deck, if it is known.
    pub deck_hash: Option<String>,
    /// None when the file names no winner.
    pub result: Option<GameResult>,
    pub on_play: Option<bool>,
    pub readings: Vec<Reading>,
    /// For each statistic, what it would need to be whole.
    pub lacks: Vec<Vec<String>>,
    /// Everyone's turns, for as long as this player was in the game.
    pub turns: Vec<TurnStats>,
}

#[derive(Debug, Clone)]
pub struct TurnStats {
    pub turn: u32,
    pub active: Option<String>,
    pub own: bool,
    /// It is the turn of a player on another side.
    pub opposing: bool,
    pub readings: Vec<Reading>,
}

/// One statistic of one player, in a turn or a game.
#[derive(Debug, Clone, Default)]
pub struct Reading {
    /// Whether its `when` held. If so, a null value is an unknown one.
    pub applies: bool,
    pub value: Value,
    /// A rating's name, a map of them for a value by card, or null.
    pub rating: Value,
    /// What its `show` gave, if [`Options::with_text`](super::Options::with_text) asked.
    pub text: Option<String>,
}

impl GameStats {
    /// One statistic among a player's or a turn's readings.
    pub fn reading<'a>(&self, readings: &'a [Reading], id: &str) -> Option<&'a Reading> {
        readings.get(self.catalog.position(id)?).filter(|reading| reading.applies)
    }
}

impl PlayerStats {
    pub fn own_turns(&self) -> usize {
        self.turns.iter().filter(|turn| turn.own).count()
    }
}

impl GameResult {
    pub fn name(self) -> &'static str {
        match self {
            Self::Win => "win",
            Self::Loss => "loss",
            Self::Draw => "draw",
        }
    }
}
